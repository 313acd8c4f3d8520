{# Type. It is all solid black; the book's color, if it has one, is for rules, bands and drawings. #}
{# A smaller page takes smaller type. #}
{% set step = 0 if book.page.width >= 576 else 0.5 if book.page.width >= 468 else 1 %}
{% set display = 1 - 0.25 * step %}
{% set small, text = 8 - step, 9.5 - 0.5 * step %}
<style name="book-title" size="{{ 34 * display }}" leading="{{ 40 * display }}" bold="true" before="14" after="10"/>
<style name="book-subtitle" size="{{ 16 * display }}" leading="{{ 22 * display }}" after="18"/>
<style name="credit" size="{{ 12 - 2 * step }}" leading="{{ 18 - 4 * step }}"/>
<style name="scope" size="{{ 11 - 2 * step }}" leading="{{ 17 - 4 * step }}" before="14"/>
<style name="small" size="{{ small + 0.5 }}" leading="{{ small + 4 }}" before="8"/>
<style name="running" size="{{ small }}"/>
<style name="folio" size="{{ small + 1 }}" bold="true"/>
<style name="thumb" size="{{ 15 - 3 * step }}" leading="{{ 15 - 3 * step }}" bold="true"/>
<style name="section" size="{{ 17 - 3 * step }}" leading="{{ 22 - 4 * step }}" bold="true" before="22" after="3" keep="90"/>
<style name="heading" size="{{ text + 1.5 }}" leading="{{ text + 5.5 }}" bold="true" before="9" after="3" keep="30"/>
<style name="subheading" size="{{ text }}" leading="{{ text + 4 }}" bold="true" italic="true" before="5" after="2" keep="28"/>
<style name="body" size="{{ text }}" leading="{{ text + 4 - 0.5 * step }}" after="6"/>
<style name="label" size="8" before="6" after="10"/>
<style name="figure-caption" size="{{ text - 1 }}" align="center" before="7"/>
<style name="contents-main" size="{{ text }}" leading="{{ text + 5 }}" bold="true" before="8" keep="24"/>
<style name="contents-series" size="{{ small + 0.5 }}" leading="12" bold="true" before="3" keep="20"/>
<style name="contents-entry" size="{{ small }}" leading="10.5"/>
<style name="contents-front" size="{{ text }}" leading="14"/>
<style name="table-title" size="{{ 11 - 2 * step }}" leading="{{ 14 - 3 * step }}" bold="true"/>
<style name="table-series" size="{{ 10 - 1.5 * step }}" leading="{{ 13 - 2 * step }}" after="1"/>
<style name="caption" size="{{ text }}" leading="{{ text + 3 }}" bold="true" before="8" after="3"/>
<style name="conditions" size="{{ small }}" leading="{{ 1.22 * small }}" after="3"/>
<style name="cell" size="{{ small }}"/>
<style name="text-cell" size="{{ small + 0.5 }}" leading="{{ small + 3 }}"/>
<style name="text-head" size="{{ small + 0.5 }}" leading="{{ small + 3 }}" bold="true"/>
<style name="head" size="{{ small }}" leading="{{ small + 1 }}" bold="true"/>
<style name="note" size="{{ small }}" leading="{{ 1.18 * small }}" before="3"/>
