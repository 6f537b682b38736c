rollcall:
  data-dir: ./data

server:
  address: 127.0.0.1
  port: 8080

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
    url: jdbc:h2:file:${rollcall.data-dir}/rollcall;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none

db-scheduler:
  enabled: false

management:
  endpoints:
    web:
      exposure:
        include: health,prometheus
