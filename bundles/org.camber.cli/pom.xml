<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camber</groupId>
    <artifactId>camber</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.camber.cli</artifactId>
  <name>Camber Command Line</name>
  <properties>
    <!-- Nearly all other modules are done by the time these tests run, so they take both cores. -->
    <forkCount>2</forkCount>
  </properties>
  <dependencies>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.effects</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.project</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.charts</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.report</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <!-- The class path of ./camber. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <!-- Apache POI evaluates exported workbooks in the tests. A build without tests need not fetch it. -->
      <id>evaluator</id>
      <activation><activeByDefault>true</activeByDefault></activation>
      <dependencies>
        <dependency>
          <groupId>org.apache.poi</groupId><artifactId>poi-ooxml</artifactId><version>5.5.1</version><scope>test</scope>
          <!-- POI's versions of these must not replace the product's. -->
          <exclusions>
            <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></exclusion>
            <exclusion><groupId>commons-io</groupId><artifactId>commons-io</artifactId></exclusion>
            <exclusion><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId></exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <!-- Naming a profile of this file turns off the one above. -->
      <id>quick</id>
    </profile>
  </profiles>
</project>
