<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>powerlaw-build</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>An example plug-in. Build it with: mvn package -Dcamber.site=file:///path/to/the/unpacked/site</description>

  <modules>
    <module>bundle</module>
    <module>feature</module>
    <module>site</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository><id>camber</id><layout>p2</layout><url>${camber.site}</url></repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>4.0.13</version>
        <configuration><executionEnvironment>JavaSE-17</executionEnvironment></configuration>
      </plugin>
    </plugins>
  </build>
</project>
