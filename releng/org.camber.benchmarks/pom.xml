<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camber</groupId>
    <artifactId>camber</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.camber.benchmarks</artifactId>
  <name>Camber Benchmarks</name>
  <description>Never shipped: JMH's licence does not reach the product.</description>
  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <dependencies>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.solver</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.reference</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.effects</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.io</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.charts</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.doe</artifactId></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.self="override">
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/jmh_generated/.*</arg>
          </compilerArgs>
          <annotationProcessorPaths combine.children="append">
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration><outputDirectory>${project.build.directory}/lib</outputDirectory></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
