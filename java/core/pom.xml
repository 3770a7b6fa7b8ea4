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

  <artifactId>fluct-core</artifactId>
  <description>Methods, plans, kernels and the line fit. No runtime dependency.</description>

  <properties>
    <!-- The exact reference makes much short-lived garbage. -->
    <test.jvm>-Xms1g -Xmx1g -Xmn600m -XX:+UseParallelGC</test.jvm>
    <test.vectorJvm>${test.jvm} --add-modules jdk.incubator.vector</test.vectorJvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
      <version>${commons-numbers.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The suite runs on plain and on vector code. Other widths then only have to give the same bits, and
             other JVMs to fall back. `test-compile surefire:test@ID` runs one of these set-ups. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.vectorJvm}</argLine>
          <excludedGroups>slow</excludedGroups>
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.classes.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 2
            </configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <id>no-vector-module</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.jvm}</argLine>
              <groups>fallback</groups>
              <reportNameSuffix>no-vector-module</reportNameSuffix>
              <systemPropertyVariables>
                <fluct.test.mostLanes>0</fluct.test.mostLanes>
                <fluct.test.reason>jdk.incubator.vector</fluct.test.reason>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>two-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.vectorJvm} -XX:MaxVectorSize=16</argLine>
              <groups>widths,compiled</groups>
              <reportNameSuffix>two-lanes</reportNameSuffix>
              <systemPropertyVariables>
                <fluct.test.mostLanes>2</fluct.test.mostLanes>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <!-- UseAVX exists on x86 only. -->
            <id>four-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.vectorJvm} -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2 -XX:MaxVectorSize=32</argLine>
              <groups>widths,compiled</groups>
              <reportNameSuffix>four-lanes</reportNameSuffix>
              <systemPropertyVariables>
                <fluct.test.mostLanes>4</fluct.test.mostLanes>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <!-- Where the processor lacks them, the JDK emulates them. -->
            <id>eight-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.vectorJvm} -Dio.fluct.internal.lanes=8 -Dfluct.warmup=off</argLine>
              <groups>widths</groups>
              <reportNameSuffix>eight-lanes</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>no-c2</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.vectorJvm} -XX:TieredStopAtLevel=1</argLine>
              <groups>fallback</groups>
              <reportNameSuffix>no-c2</reportNameSuffix>
              <systemPropertyVariables>
                <fluct.test.mostLanes>0</fluct.test.mostLanes>
                <fluct.test.reason>C2</fluct.test.reason>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>no-fma</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.vectorJvm} -XX:-UseFMA</argLine>
              <groups>fallback</groups>
              <reportNameSuffix>no-fma</reportNameSuffix>
              <systemPropertyVariables>
                <fluct.test.mostLanes>0</fluct.test.mostLanes>
                <fluct.test.reason>fused multiply-add</fluct.test.reason>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Shares io.fluct.testing as a test-jar, in a folder of its own: target/fluct-core-*.jar is the library. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/testing</outputDirectory>
              <includes>
                <include>io/fluct/testing/*.class</include>
              </includes>
              <excludes>
                <exclude>**/*Test.class</exclude>
              </excludes>
              <!-- Modules that depend on it have to resolve it even with maven.test.skip. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Adds the contract at N = 2^20. Alone: `-Pslow test-compile surefire:test@slow`. -->
      <id>slow</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>slow</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>${test.vectorJvm} -Xmx3g -Xmn1500m -Xms3g</argLine>
                  <groups>slow</groups>
                  <excludedGroups combine.self="override"/>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
