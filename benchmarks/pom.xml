<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.fluct</groupId>
    <artifactId>fluct-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>fluct-benchmarks</artifactId>
  <description>JMH suites beside a C baseline. A development tool, not part of the product.</description>

  <properties>
    <program.jar>benchmarks.jar</program.jar>
    <program.main>io.fluct.benchmarks.Main</program.main>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.fluct</groupId>
      <artifactId>fluct-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.fluct</groupId>
      <artifactId>fluct-spectral</artifactId>
    </dependency>
    <dependency>
      <!-- The hard series and the exact reference. -->
      <groupId>io.fluct</groupId>
      <artifactId>fluct-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>io.fluct</groupId>
      <artifactId>fluct-stats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
