# The service as an image. It needs BuildKit.
# Build from the project's root: docker build -f docker/Dockerfile -t rollcall .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY examples examples
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip package
# A class-data archive cannot hold classes from jars within a jar.
RUN java -Djarmode=tools -jar target/rollcall.jar extract --destination extracted

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin rollcall \
    && install -d -o rollcall -g rollcall /data
COPY --from=build /build/extracted /opt/rollcall
# One start on an empty archive, which ends before it listens, leaves its classes parsed and verified for all later ones.
RUN java -XX:ArchiveClassesAtExit=/opt/rollcall/classes.jsa -Xlog:cds=off -Dspring.context.exit=onRefresh \
        -jar /opt/rollcall/rollcall.jar --rollcall.data-dir=/tmp/training \
    && rm -rf /tmp/*
COPY --chmod=755 docker/healthcheck /opt/rollcall/healthcheck
USER 10001:10001
WORKDIR /data
VOLUME /data
# A published port needs an address beyond loopback, so the container starts only with ROLLCALL_API_TOKEN.
ENV SERVER_ADDRESS=0.0.0.0 ROLLCALL_DATA_DIR=/data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=8s --start-period=60s CMD ["/opt/rollcall/healthcheck"]
# Asking for compressed pointers keeps the heap under 32 GB on any host. Past that, Java would not use the classes above.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseCompressedOops", "-XX:+ExitOnOutOfMemoryError", \
            "-XX:SharedArchiveFile=/opt/rollcall/classes.jsa", "-jar", "/opt/rollcall/rollcall.jar"]
