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
    # Without WRITE_DELAY=0, H2 loses fresh commits on kill -9.
    # MAX_COMPACT_TIME=0 skips the compaction on closing, which is reported to lose rows (h2database/h2database#4247).
    url: jdbc:h2:file:${rollcall.data-dir}/rollcall;WRITE_DELAY=0;MAX_COMPACT_TIME=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64
    hikari:
      maximum-pool-size: 16
      minimum-idle: 4
      # How long a request takes to get its 503 while the database is down.
      connection-timeout: 3000
      validation-timeout: 1000
  # Each request sets its own limit, with wait.
  mvc.async.request-timeout: -1
  lifecycle:
    timeout-per-shutdown-phase: 5s
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
    properties:
      hibernate.jdbc.batch_size: 100
      hibernate.order_inserts: true

logging:
  level:
    com.github.kagkarlsson: warn
    # It warns of every heartbeat that meets a task just finished.
    com.github.kagkarlsson.scheduler.jdbc.JdbcTaskRepository: error
    com.zaxxer.hikari: warn
    org.flywaydb: error
    org.hibernate: warn

management:
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState,db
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
