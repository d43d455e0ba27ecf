<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camber</groupId>
    <artifactId>camber</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.camber.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <!-- Tycho compiles with the Eclipse compiler. Error Prone needs javac, so that reads the source too. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>error-prone</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <outputDirectory>${project.basedir}/${camber.target}/error-prone</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
