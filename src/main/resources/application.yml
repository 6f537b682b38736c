rollcall:
  data-dir: ./data

server:
  address: 127.0.0.1
  port: 8080
  # A client that reads only after it has sent everything must still get its 413, not a reset.
  tomcat.max-swallow-size: 128MB

spring:
  application:
    name: rollcall
  main:
    banner-mode: off
  # Bodies are JSON or YAML, whatever the client calls them: nothing else may consume one.
  servlet.multipart.enabled: false
  mvc.formcontent.filter.enabled: false
  datasource:
    hikari:
      maximum-pool-size: 16
      minimum-idle: 4
      # How long a request takes to get its 503 while the database is down.
      connection-timeout: 3000
      validation-timeout: 1000
  flyway:
    # With baseline-on-migrate, Flyway's own default would skip the script that makes the first tables.
    baseline-version: 0
  # Each request sets its own limit, with wait.
  mvc.async.request-timeout: -1
  lifecycle:
    # A request that has begun gets its answer, even if it brings the largest batch.
    timeout-per-shutdown-phase: 30s
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
    properties:
      hibernate.jdbc.batch_size: 100
      hibernate.order_inserts: true
      jakarta.persistence.validation.mode: none

logging:
  level:
    com.github.kagkarlsson: warn
    # It warns of every heartbeat that meets a task just finished.
    com.github.kagkarlsson.scheduler.jdbc.JdbcTaskRepository: error
    com.zaxxer.hikari: warn
    # These repeat, with stack traces, an outage or a full disk that is reported in one line.
    org.hibernate.orm.jdbc.error: error
    org.springframework.transaction.support.TransactionTemplate: "off"
    org.springframework.transaction.interceptor.TransactionInterceptor: "off"
    com.zaxxer.hikari.pool.ProxyConnection: error
    # These repeat a failure to start, which is reported in a few lines.
    org.springframework.boot.autoconfigure.logging: warn
    org.flywaydb: "off"
    org.springframework.boot.web.server.servlet.context: error
    org.springframework.context.annotation.AnnotationConfigApplicationContext: error
    # These tell of each step of the start.
    org.apache.catalina: warn
    org.hibernate: warn
    org.springframework.boot.actuate: warn
    org.springframework.data.repository.config: warn
    org.springframework.boot.web.context: warn
    org.springframework.boot.webmvc: warn
    org.springframework.orm: warn

management:
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState,db,writes
  endpoints:
    web:
      exposure:
        include: health,prometheus

springdoc:
  api-docs.enabled: true
  # The description has one language. Without this, it is built again for each Accept-Language.
  allowed-locales: en
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
    # Highlighting takes most of the time that a large answer needs to show.
    syntax-highlight.activated: false
    default-models-expand-depth: 0
