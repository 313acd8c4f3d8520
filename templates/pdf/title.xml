{# The white space takes what the text leaves, and the appendices are listed only if there is room for them all. #}
{% set height = book.page.height - book.page.margin_top - book.page.margin_bottom %}
{% set width = book.page.width - book.page.margin_inner - book.page.margin_outer %}
{% set list_lines = (book.appendices | length) + (book.appendices | map(attribute="title") | join | length) * 2 // width %}
{% set title_lines = [1 + (book.title | length) * 21 // width, 4] | min + [1 + (book.subtitle | length) * 9 // width, 3] | min / 2 %}
{% set scale = [width / 490, 1] | min %}
{% set has_room = (17 * list_lines + 40 * title_lines) * (0.3 + 0.7 * scale) + (90 if book.logo else 0) + 190 < height %}
<page/>
<anchor id="title-page" bookmark="Title page"/>
<space height="1" grow="{{ 0.4 if book.logo else 2 }}"/>
{% if book.logo %}
<image height="{{ 60 * scale }}"/>
<space height="20" grow="0.8"/>
{% endif %}
<rule width="4" color="accent"/>
<p style="book-title" most-lines="4">{{ book.title }}</p>
<p style="book-subtitle" most-lines="3">{{ book.subtitle }}</p>
<rule width="0.5" color="accent"/>
<list style="scope">
{% for appendix in book.appendices if has_room %}
  <item mark="{{ appendix.letter }}">{{ appendix.title }}</item>
{% endfor %}
</list>
<space height="12" grow="3"/>
<p style="credit" most-lines="2">{{ book.author }}</p>
<p style="credit" most-lines="2">{{ book.publisher }}</p>
<p style="credit" most-lines="2">{{ book.date }}</p>
<p style="small">{{ book.disclaimer }}</p>
