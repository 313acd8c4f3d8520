{# The PDF's page description. Lengths are in points. See docs/templates.md. #}
<document width="{{ book.page.width }}" height="{{ book.page.height }}" first-page="{{ book.page.first_number }}"
  margin-top="{{ book.page.margin_top }}" margin-bottom="{{ book.page.margin_bottom }}"
  margin-inner="{{ book.page.margin_inner }}" margin-outer="{{ book.page.margin_outer }}">
{% include "pdf/styles.xml" %}
{% if book.has_title_page %}
{% include "pdf/title.xml" %}
{% endif %}
{% for section in book.front if section.role == "copyright" %}
{% include "pdf/copyright.xml" %}
{% endfor %}
{% if book.has_contents %}
{% include "pdf/contents.xml" %}
{% endif %}
{% for section in book.front if section.role != "copyright" %}
{% set starts_front_matter = section.opens_page %}
{% include "pdf/section.xml" %}
{% endfor %}
{# The front matter is printed, so the tables may point to it for what is unconfirmed. #}
{% set points_to_basis = book.gathers_unconfirmed %}
{% for appendix in book.appendices %}
{% set is_first_appendix = loop.first %}
{% for series in appendix.series %}
{% set is_first_series = loop.first %}
{% for table in series.tables %}
{% set starts_series = loop.first %}
{% set starts_appendix = is_first_series and starts_series %}
{% set needs_disclaimer = is_first_appendix and starts_appendix and not book.has_title_page %}
{% include "pdf/table.xml" %}
{% endfor %}
{% endfor %}
{% endfor %}
</document>
