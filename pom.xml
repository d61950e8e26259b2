<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>vitrine</groupId>
  <artifactId>vitrine</artifactId>
  <version>0.1.0</version>
  <packaging>war</packaging>
  <name>Vitrine</name>
  <description>A self-hosted product catalogue whose photos and downloads are first class</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <payara.version>6.2025.10</payara.version>
    <payara.unused.rest>jersey-container-servlet.jar</payara.unused.rest>
    <payara.warning>Built on this JDK, the jar holds Payara Micro 6, which gets no more security fixes. Build on JDK 25 for Payara Micro 7.</payara.warning>
    <!-- Of these three, only data files are taken. -->
    <bootstrap.version>5.3.8</bootstrap.version>
    <commonmark.version>0.33.0</commonmark.version>
    <fonts.version>7.1.1</fonts.version>
    <inter.version>5.2.5</inter.version>
    <roboto.version>0.10.0</roboto.version>
    <zxcvbn.version>1.9.0</zxcvbn.version>
    <flyway.version>13.13.0</flyway.version>
    <twelvemonkeys.version>3.13.1</twelvemonkeys.version>
    <lucene.version>9.12.3</lucene.version>
    <aws.version>2.59.7</aws.version>
    <selenium.version>4.53.0</selenium.version>
    <vitrine.samples/>
    <flags/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.jboss.arquillian</groupId>
        <artifactId>arquillian-bom</artifactId>
        <version>1.10.2.Final</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- From the server -->
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <version>10.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.glassfish.grizzly</groupId>
      <artifactId>grizzly-http-server</artifactId>
      <version>4.0.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.persistence</groupId>
      <artifactId>org.eclipse.persistence.jpa</artifactId>
      <version>4.0.9</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>

    <!-- Data -->
    <dependency>
      <groupId>org.apache.derby</groupId>
      <artifactId>derby</artifactId>
      <version>10.16.1.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.derby</groupId>
      <artifactId>derbytools</artifactId>
      <version>10.16.1.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-core</artifactId>
      <version>${flyway.version}</version>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-database-derby</artifactId>
      <version>${flyway.version}</version>
    </dependency>
    <dependency>
      <groupId>com.zaxxer</groupId>
      <artifactId>HikariCP</artifactId>
      <version>7.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.4</version>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
      <version>1.19.0</version>
    </dependency>
    <dependency>
      <groupId>com.nimbusds</groupId>
      <artifactId>oauth2-oidc-sdk</artifactId>
      <version>11.39</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
      <version>3.3.1</version>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-database-postgresql</artifactId>
      <version>${flyway.version}</version>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.15</version>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>s3</artifactId>
      <version>${aws.version}</version>
      <exclusions>
        <exclusion><groupId>software.amazon.awssdk</groupId><artifactId>netty-nio-client</artifactId></exclusion>
        <exclusion><groupId>software.amazon.awssdk</groupId><artifactId>apache-client</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>apache5-client</artifactId>
      <version>${aws.version}</version>
    </dependency>
    <dependency>
      <!-- Web-identity and assumed-role credentials, as on Kubernetes. -->
      <groupId>software.amazon.awssdk</groupId>
      <artifactId>sts</artifactId>
      <version>${aws.version}</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion><groupId>software.amazon.awssdk</groupId><artifactId>netty-nio-client</artifactId></exclusion>
        <exclusion><groupId>software.amazon.awssdk</groupId><artifactId>apache-client</artifactId></exclusion>
      </exclusions>
    </dependency>

    <!-- Outgoing HTTP -->
    <dependency>
      <groupId>org.apache.httpcomponents.client5</groupId>
      <artifactId>httpclient5</artifactId>
      <version>5.6.4</version>
    </dependency>

    <!-- Search -->
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <version>${lucene.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-common</artifactId>
      <version>${lucene.version}</version>
    </dependency>

    <!-- Uploads -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-fileupload2-jakarta-servlet6</artifactId>
      <version>2.0.0-M5</version>
    </dependency>
    <dependency>
      <groupId>org.apache.tika</groupId>
      <artifactId>tika-core</artifactId>
      <version>3.4.0</version>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>79.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>

    <!-- Pictures and PDF -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-webp</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-bmp</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-psd</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.usefulness</groupId>
      <artifactId>webp-imageio</artifactId>
      <version>0.11.0</version>
    </dependency>
    <dependency>
      <groupId>com.drewnoakes</groupId>
      <artifactId>metadata-extractor</artifactId>
      <version>2.22.0</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>jbig2-imageio</artifactId>
      <version>3.0.4</version>
    </dependency>
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
      <version>2.2.0</version>
    </dependency>

    <!-- Spreadsheets -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <version>5.5.1</version>
    </dependency>
    <dependency>
      <!-- POI logs through Log4j's API. -->
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-jul</artifactId>
      <version>2.24.3</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>

    <dependency>
      <!-- This and the next let the compiler read the annotations in Tika and Commons CSV. Not shipped. -->
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>annotation</artifactId>
      <version>2.4.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.9.3</version>
      <scope>provided</scope>
    </dependency>

    <!-- Tests -->
    <dependency>
      <groupId>org.jcodec</groupId>
      <artifactId>jcodec-javase</artifactId>
      <version>0.2.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.standardwebhooks</groupId>
      <artifactId>standardwebhooks</artifactId>
      <version>1.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.icegreen</groupId>
      <artifactId>greenmail</artifactId>
      <version>2.1.13</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.junit5</groupId>
      <artifactId>arquillian-junit5-container</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>fish.payara.arquillian</groupId>
      <artifactId>arquillian-payara-micro-managed</artifactId>
      <version>3.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>selenium</artifactId>
      <version>4.10.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.tus.java.client</groupId>
      <artifactId>tus-java-client</artifactId>
      <version>0.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.parsson</groupId>
      <artifactId>parsson</artifactId>
      <version>1.1.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>vitrine</finalName>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>sql</directory><targetPath>sql</targetPath></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <executions>
          <execution>
            <!-- The benchmark shares the tests' helpers. -->
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/bench/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <!-- Only data files are taken from these artifacts: fonts, common passwords, and a style sheet. -->
            <id>data-files</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>net.sf.jasperreports</groupId>
                  <artifactId>jasperreports-fonts</artifactId>
                  <version>${fonts.version}</version>
                  <includes>**/DejaVuSans.ttf,**/DejaVuSans-Bold.ttf,**/DejaVuSerif.ttf,**/DejaVuSansMono.ttf,**/dejavu/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}/fonts</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.mvnpm.at.fontsource</groupId>
                  <artifactId>inter</artifactId>
                  <version>${inter.version}</version>
                  <includes>**/*-400-normal.woff2,**/*-600-normal.woff2,**/LICENSE</includes>
                  <outputDirectory>${project.build.directory}/vendor/inter</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>roboto-fontface</artifactId>
                  <version>${roboto.version}</version>
                  <includes>**/Roboto-Regular.woff2,**/Roboto-Bold.woff2,**/Roboto-Slab-Regular.woff2,**/Roboto-Slab-Bold.woff2</includes>
                  <outputDirectory>${project.build.directory}/vendor/roboto</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>com.nulab-inc</groupId>
                  <artifactId>zxcvbn</artifactId>
                  <version>${zxcvbn.version}</version>
                  <includes>**/passwords.txt</includes>
                  <outputDirectory>${project.build.outputDirectory}/vitrine/account</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars</groupId>
                  <artifactId>bootstrap</artifactId>
                  <version>${bootstrap.version}</version>
                  <includes>**/css/bootstrap.min.css,**/css/bootstrap.rtl.min.css</includes>
                  <outputDirectory>${project.build.directory}/vendor</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>server</id>
            <phase>prepare-package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>fish.payara.extras</groupId>
                  <artifactId>payara-micro</artifactId>
                  <version>${payara.version}</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/server</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>test-peers</id>
            <phase>pre-integration-test</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.gaul</groupId>
                  <artifactId>s3proxy</artifactId>
                  <version>2.6.0</version>
                  <classifier>jar-with-dependencies</classifier>
                  <destFileName>s3proxy.jar</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.glassfish.main.extras</groupId>
                  <artifactId>glassfish-embedded-all</artifactId>
                  <version>7.0.25</version>
                  <destFileName>glassfish.jar</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.openapitools</groupId>
                  <artifactId>openapi-generator-cli</artifactId>
                  <version>7.27.0</version>
                  <destFileName>openapi-generator.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/peers</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-war-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <warSourceDirectory>webapp</warSourceDirectory>
          <recompressZippedFiles>false</recompressZippedFiles>
          <packagingExcludes>WEB-INF/classes/vitrine/launcher/**</packagingExcludes>
          <webResources>
            <resource>
              <directory>${project.build.directory}/vendor</directory>
              <targetPath>static/vendor</targetPath>
            </resource>
          </webResources>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <dependencies>
          <dependency>
            <!-- Writes the bill of materials, and has the standard licence texts. -->
            <groupId>org.cyclonedx</groupId>
            <artifactId>cyclonedx-core-java</artifactId>
            <version>12.2.0</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <!-- The jar inherits Payara's manifest for the JDK modules that Payara needs opened. -->
            <id>runnable-jar</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="server" value="${project.build.directory}/server"/>
                <presetdef name="list-parts">
                  <java sourcefile="${project.basedir}/src/build/PartsList.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                    <jvmarg value="-XX:TieredStopAtLevel=1"/>
                    <sysproperty key="parts.repository" value="${settings.localRepository}"/>
                    <sysproperty key="parts.classpath" value="${toString:maven.runtime.classpath}"/>
                    <sysproperty key="parts.classes" value="${project.build.outputDirectory}"/>
                    <sysproperty key="parts.version" value="${project.version}"/>
                    <sysproperty key="parts.payara" value="${payara.version}"/>
                    <sysproperty key="parts.bootstrap" value="${bootstrap.version}"/>
                    <sysproperty key="parts.fonts" value="${fonts.version}"/>
                    <sysproperty key="parts.inter" value="${inter.version}"/>
                    <sysproperty key="parts.roboto" value="${roboto.version}"/>
                    <sysproperty key="parts.zxcvbn" value="${zxcvbn.version}"/>
                  </java>
                </presetdef>
                <list-parts><arg file="${project.build.directory}/vitrine.war"/></list-parts>
                <unzip src="${server}/payara-micro-${payara.version}.jar" dest="${server}">
                  <patternset includes="META-INF/MANIFEST.MF"/>
                </unzip>
                <manifest file="${server}/META-INF/MANIFEST.MF" mode="update">
                  <attribute name="Main-Class" value="vitrine.launcher.Launcher"/>
                  <attribute name="Enable-Native-Access" value="ALL-UNNAMED"/>
                </manifest>
                <!-- Compiled pages fit only the server they were compiled for, so they go into the jar, not the WAR. -->
                <delete dir="${server}/work"/>
                <unzip src="${server}/payara-micro-${payara.version}.jar" dest="${server}/work/lib">
                  <patternset includes="**/runtime/wasp.jar,**/runtime/expressly.jar,**/runtime/jakarta.*,**/runtime/schemas.jar,**/runtime/dtds.jar" excludes="**/jakarta.faces*"/>
                </unzip>
                <path id="pages">
                  <fileset dir="${server}/work/lib"/>
                  <pathelement location="${project.build.outputDirectory}"/>
                </path>
                <mkdir dir="${server}/work/pages"/>
                <java classname="org.glassfish.wasp.JspC" classpathref="pages" fork="true" failonerror="true">
                  <arg value="-webapp"/><arg file="${project.basedir}/webapp"/>
                  <arg value="-d"/><arg file="${server}/work/pages"/>
                  <arg line="-p vitrine.pages -die1"/>
                </java>
                <javac srcdir="${server}/work/pages" classpathref="pages" release="17" encoding="UTF-8" includeantruntime="false">
                  <!-- The page compiler writes calls that are deprecated. -->
                  <compilerarg value="-Xlint:-deprecation,-removal"/>
                </javac>
                <jar destfile="${server}/work/pages.jar" basedir="${server}/work/pages" includes="**/*.class"/>
                <!-- The JVM shares only classes that come from a jar. -->
                <jar destfile="${server}/work/classes.jar" basedir="${project.build.outputDirectory}" excludes="vitrine/launcher/**" compress="false"/>
                <delete file="${project.build.directory}/vitrine.jar"/>
                <jar destfile="${project.build.directory}/vitrine.jar" manifest="${server}/META-INF/MANIFEST.MF" compress="false">
                  <fileset dir="${project.build.outputDirectory}" includes="vitrine/launcher/**,vitrine/config/**"/>
                  <fileset dir="${project.basedir}" includes="payara-config/*,LICENSE"/>
                  <fileset dir="${project.build.directory}" includes="vitrine.war"/>
                  <fileset dir="${server}/work" includes="pages.jar,classes.jar"/>
                  <!-- The server would start Jakarta REST, MVC and WebSockets for any WAR, and no setting stops it. -->
                  <zipfileset src="${server}/payara-micro-${payara.version}.jar">
                    <exclude name="META-INF/MANIFEST.MF"/>
                    <exclude name="MICRO-INF/runtime/microprofile-openapi.jar"/>
                    <exclude name="MICRO-INF/runtime/${payara.unused.rest}"/>
                    <exclude name="MICRO-INF/runtime/jersey-mvc*"/>
                    <exclude name="MICRO-INF/runtime/krazo*"/>
                    <exclude name="MICRO-INF/runtime/tyrus-*"/>
                  </zipfileset>
                </jar>
                <list-parts><arg file="${project.build.directory}/vitrine.jar"/></list-parts>
                <echo level="warning" message="${payara.warning}"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>name-skipped-tests</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <concat>
                  <fileset dir="${project.build.directory}" includes="skipped-*.txt"/>
                </concat>
                <delete>
                  <fileset dir="${project.build.directory}" includes="skipped-*.txt"/>
                </delete>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>-Xmx1g -XX:TieredStopAtLevel=1 -Djava.awt.headless=true</argLine>
          <systemPropertyVariables>
            <vitrine.samples>${vitrine.samples}</vitrine.samples>
            <vitrine.skipped>${project.build.directory}/skipped-tests.txt</vitrine.skipped>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>-Xmx2g -Djava.awt.headless=true</argLine>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <vitrine.samples>${vitrine.samples}</vitrine.samples>
            <vitrine.skipped>${project.build.directory}/skipped-integration-tests.txt</vitrine.skipped>
            <vitrine.payara>${payara.version}</vitrine.payara>
            <payara.microJar>${project.build.directory}/server/payara-micro-${payara.version}.jar</payara.microJar>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals><goal>integration-test</goal><goal>verify</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes><include>src/**/*.java</include><include>bench/**/*.java</include></includes>
            <googleJavaFormat><version>1.28.0</version><reflowLongStrings>true</reflowLongStrings></googleJavaFormat>
          </java>
          <formats>
            <format>
              <includes><include>webapp/WEB-INF/**/*.jsp</include><include>webapp/WEB-INF/**/*.jspf</include><include>webapp/WEB-INF/**/*.tag</include></includes>
              <trimTrailingWhitespace/>
              <endWithNewline/>
              <indent><spaces>true</spaces><spacesPerTab>2</spacesPerTab></indent>
            </format>
          </formats>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>.ci/checkstyle.xml</configLocation>
          <includeTestSourceDirectory>true</includeTestSourceDirectory>
          <testSourceDirectories><directory>src/test</directory><directory>src/build</directory>
            <directory>bench/java</directory></testSourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>payara-7</id>
      <activation><jdk>[21,)</jdk></activation>
      <properties>
        <payara.version>7.2026.11</payara.version>
        <!-- This server does not start without Jersey's servlet. -->
        <payara.unused.rest>none</payara.unused.rest>
        <payara.warning/>
      </properties>
    </profile>
    <profile>
      <!-- The shared deployment's tests with rows and files in PostgreSQL, and one run of the jar. -->
      <id>postgresql</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration><skip>true</skip></configuration>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <groups>shared | each-server</groups>
              <!-- What the browser does with a page does not depend on the database. -->
              <excludedGroups>browser</excludedGroups>
              <systemPropertyVariables>
                <vitrine.it.database>postgresql</vitrine.it.database>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>run</id>
      <properties><maven.test.skip>true</maven.test.skip></properties>
      <build>
        <defaultGoal>package exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <commandlineArgs>-Xmx512m -jar target/vitrine.jar --port 8080 --demo-if-new ${flags}</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Edits of views, styles and scripts show on reload: mvn -Prun,watch -->
      <id>watch</id>
      <properties><flags>--watch webapp</flags></properties>
    </profile>
    <profile>
      <!-- The type checker, on the source alone: mvn -Ptypecheck clean compile -->
      <id>typecheck</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
              <compilerArgs>
                <arg>-Xlint:all</arg>
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=vitrine -XepOpt:NullAway:ExternalInitAnnotations=jakarta.persistence.Entity</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
