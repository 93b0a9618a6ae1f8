{# What the Word styles of every page share. `size` is in points, `code_size` in half points. #}
{% macro style(id, name, paragraph='', run='', based_on='Normal') %}
<w:style w:type="paragraph" {{ 'w:customStyle="1"' if id == name|replace(' ', '') and id not in ['BodyText', 'TOCHeading'] else '' }} w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="{{ based_on }}"/>{{ '<w:next w:val="BodyText"/>' if id.startswith('Heading') else '' }}<w:qFormat/>
  <w:pPr>{{ paragraph }}</w:pPr><w:rPr>{{ run }}</w:rPr>
</w:style>
{% endmacro %}
{% macro spacing(before=0, after=0, line=360) %}<w:spacing w:before="{{ before }}" w:after="{{ after }}" w:line="{{ line }}" w:lineRule="auto"/>{% endmacro %}
{% macro styles(locale, size, line, code_size) %}
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults>
  <w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="Times New Roman" w:cs="Times New Roman"/>
    <w:sz w:val="{{ 2 * size }}"/><w:szCs w:val="{{ 2 * size }}"/><w:lang w:val="{{ locale }}"/>
  </w:rPr></w:rPrDefault>
  <w:pPrDefault><w:pPr><w:widowControl/>{{ spacing(line=line) }}</w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal">
  <w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/>{{ spacing(line=line) }}</w:pPr>
  <w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/><w:color w:val="000000"/><w:sz w:val="{{ 2 * size }}"/></w:rPr>
</w:style>
{{ caller() }}
{{ style('PlainTitle', 'Plain Title', '<w:keepNext/>' ~ spacing(0, 120, 240), '<w:b/><w:bCs/><w:sz w:val="32"/><w:szCs w:val="32"/>') }}
{{ style('PlainBy', 'Plain By', spacing(0, 100, 240)) }}
{{ style('Answer', 'Answer', '<w:keepNext/>' ~ spacing(100, 80, 240), '<w:b/><w:bCs/>') }}
{{ style('EndAnswer', 'End Answer', '<w:spacing w:before="0" w:after="0" w:line="130" w:lineRule="exact"/>') }}
<w:style w:type="character" w:customStyle="1" w:styleId="VerbatimChar">
  <w:name w:val="Verbatim Char"/>
  <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/><w:noProof/><w:sz w:val="{{ code_size }}"/></w:rPr>
</w:style>
<w:style w:type="table" w:styleId="TableGrid">
  <w:name w:val="Table Grid"/>
  <w:tblPr>
    <w:tblBorders>
{% for side in ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'] %}
      <w:{{ side }} w:val="single" w:sz="4" w:space="0" w:color="000000"/>
{% endfor %}
    </w:tblBorders>
    <w:tblCellMar><w:left w:w="85" w:type="dxa"/><w:right w:w="85" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
</w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="FormulaRow">
  <w:name w:val="Formula Row"/>
  <w:tblPr><w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr>
</w:style>
</w:styles>
{% endmacro %}
