# The service as an image. Build from the project's root: docker build -f docker/Dockerfile -t rollcall .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY examples examples
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin rollcall \
    && install -d -o rollcall -g rollcall /data
COPY --from=build /build/target/rollcall.jar /opt/rollcall/rollcall.jar
COPY --chmod=755 docker/healthcheck /opt/rollcall/healthcheck
USER 10001:10001
WORKDIR /data
VOLUME /data
# A published port needs an address beyond loopback, so the container starts only with ROLLCALL_API_TOKEN.
ENV SERVER_ADDRESS=0.0.0.0 ROLLCALL_DATA_DIR=/data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s CMD ["/opt/rollcall/healthcheck"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/rollcall/rollcall.jar"]
