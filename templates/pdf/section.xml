{# One part of the front matter. #}
{% if starts_front_matter %}
<page>
  <head side="inner" style="running">Using the tables</head>
  <foot side="inner" style="running">{{ book.title }}</foot>
  <foot side="outer" style="folio" page-number="true"/>
</page>
{% endif %}
<anchor id="{{ section.id }}" bookmark="{{ section.title }}"/>
<p style="section">{{ section.title }}</p>
{% for block in section.blocks %}
{% if block.type == "heading" %}
<p style="heading">{{ block.content }}</p>
{% elif block.type == "paragraph" %}
<p style="body">{{ block.content }}</p>
{% elif block.type in ["list", "steps"] %}
<list style="body" gap="2">
{% for item in block.content %}
  <item mark="{{ '•' if block.type == 'list' else loop.index ~ '.' }}">{{ item }}</item>
{% endfor %}
</list>
{% elif block.type == "drawing" %}
<drawing ref="{{ block.content.id }}" style="label"/>
{% elif block.kind == "text-table" %}
<list style="body" gap="2">
{% for row in block.content.groups[0].rows %}
  <item mark="•">{{ row.stub }}: {{ row.cells | map(attribute="text") | select | join("; ") }}</item>
{% endfor %}
</list>
{% elif block.type == "table" %}
<table ref="{{ block.content.id }}" style="cell" head-style="head" row-height="12" min-row-height="11" band-color="#ececec">
  <above><p style="caption">{{ block.content.title }}</p></above>
  <continued><p style="caption">{{ block.content.title }} (continued)</p></continued>
  <below>
    <list style="note">
    {% for note in block.content.notes %}
      <item mark="{{ note.mark }}">{{ note.text }}</item>
    {% endfor %}
    </list>
    <space height="8"/>
  </below>
</table>
{% endif %}
{% endfor %}
