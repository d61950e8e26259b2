<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="payara-micro" default="true">
    <configuration>
      <property name="microJar">${payara.microJar}</property>
      <property name="randomHttpPort">false</property>
      <property name="autoBindHttp">false</property>
      <property name="outputToConsole">false</property>
      <property name="cmdOptions">${vitrine.it.jvm}</property>
      <property name="extraMicroOptions">${vitrine.it.payara}</property>
    </configuration>
  </container>
</arquillian>
