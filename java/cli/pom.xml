<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.fluct</groupId>
    <artifactId>fluct-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>fluct-cli</artifactId>
  <description>The fluct command: its subcommands, their output and the report.</description>

  <properties>
    <program.jar>fluct.jar</program.jar>
    <program.main>io.fluct.cli.Main</program.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.fluct</groupId>
      <artifactId>fluct-front</artifactId>
    </dependency>
    <dependency>
      <!-- Its commands are found as a service. -->
      <groupId>io.fluct</groupId>
      <artifactId>fluct-papers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fluct</groupId>
      <artifactId>fluct-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- target/fluct.jar: the command with all that it needs. -->
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
