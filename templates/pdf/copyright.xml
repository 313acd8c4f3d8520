{# The back of the title page, with its lines at the foot. #}
<page/>
<anchor id="{{ section.id }}" bookmark="{{ section.title }}"/>
<space height="1" grow="1"/>
{% for block in section.blocks %}
<p style="small">{{ block.spans | markup }}</p>
{% endfor %}
