{# One part of the front matter: a chapter of the publisher's, or a part of the guide. #}
{% if section.opens_page %}
<page>
  <head side="inner" style="running">{{ "Using the tables" if section.role == "guide" else section.title }}</head>
  <foot side="inner" style="running">{{ book.title }}</foot>
  <foot side="outer" style="folio" page-number="true"/>
</page>
{% endif %}
<anchor id="{{ section.id }}" bookmark="{{ section.title }}"/>
<p style="section">{{ section.title }}</p>
<rule width="1.5" color="accent" after="7" keep="40"/>
{% for block in section.blocks %}
{% if block.kind == "heading" %}
{% if section.role == "chapter" and block.level <= 2 %}
<anchor id="{{ section.id }}-{{ loop.index0 }}" bookmark="{{ block.content }}" level="{{ block.level + 1 }}"/>
{% endif %}
<p style="{{ 'heading' if block.level == 1 else 'subheading, heading' }}">{{ block.spans | markup }}</p>
{% elif block.kind in ["paragraph", "quote"] %}
<p style="body" indent="{{ 20 if block.kind == 'quote' else 0 }}">{{ block.spans | markup }}</p>
{% elif block.kind == "list" %}
<list style="body" gap="2">
{% for line in block.lines %}
  <item mark="{{ line.mark }}" level="{{ line.depth + 1 }}">{{ line.spans | markup }}</item>
{% endfor %}
</list>
{% elif block.kind == "drawing" %}
<drawing ref="{{ block.content.id }}" style="label" color="accent">
  <below><p style="figure-caption, note"><b>Figure {{ block.content.number }}.</b> {{ block.content.description | math }}</p></below>
</drawing>
{% elif block.kind == "image" %}
<drawing ref="{{ block.image.id }}" style="label">
{% if block.image.number %}
  <below><p style="figure-caption, note"><b>Figure {{ block.image.number }}.</b> {{ block.image.caption }}</p></below>
{% endif %}
</drawing>
{% else %}
{% set table, of_words = block.content, block.kind == "text-table" %}
{% set title = block.table.spans | markup if of_words else table.title | math %}
<table ref="{{ table.id }}" style="{{ 'text-cell, cell' if of_words else 'cell' }}" head-style="{{ 'text-head, head' if of_words else 'head' }}"
  row-height="12" min-row-height="11" min-size="6" rule-color="accent" spanner-rule-color="accent" head-color="accent 13%" band-color="accent 8%">
{% if table.number %}
  <above><p style="caption">Table {{ table.number }}. {{ title }}</p></above>
  <continued><p style="caption">Table {{ table.number }}. {{ title }} (continued)</p></continued>
{% else %}
  <above><space height="3"/></above>
{% endif %}
  <below>
    <list style="note">
    {% set notes = table.notes | footnotes %}
    {% for note in notes %}
      <item mark="{{ note.label if notes | length > 1 or not note.is_numbered }}">{{ note.spans | markup }}</item>
    {% endfor %}
    </list>
    <space height="10"/>
  </below>
</table>
{% endif %}
{% endfor %}
