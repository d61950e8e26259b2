<?xml version="1.0" encoding="UTF-8"?>
<!-- Nothing is injected, so the server need not look for beans. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="none"/>
