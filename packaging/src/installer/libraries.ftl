<#-- One line for each library, for Library.java: artifact, version, name, address, authors, licences. -->
<#function flat text><#return text?replace("\\s+", " ", "r")?trim></#function>
<#list dependencyMap as entry>
<#assign p = entry.getKey()>
<#assign authors = (p.organization.name)!"">
<#if authors == "">
<#assign names = []>
<#list p.developers as d><#if !names?seq_contains(d.name!d.id!"")><#assign names += [d.name!d.id!""]></#if></#list>
<#assign authors = names?join(", ")>
</#if>
${p.artifactId}	${p.version}	${flat(p.name!p.artifactId)}	${flat(p.url!"")}	${flat(authors)}<#list entry.getValue() as licence>	${flat(licence)}</#list>
</#list>
