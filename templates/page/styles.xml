{# Word styles for ДСТУ 3008:2015. Lengths are in twentieths of a point; Word needs the elements in this order. #}
{% macro style(id, name, paragraph='', run='', based_on='Normal') %}
<w:style w:type="paragraph" {{ 'w:customStyle="1"' if id == name|replace(' ', '') and id not in ['BodyText', 'TOCHeading'] else '' }} w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="{{ based_on }}"/>{{ '<w:next w:val="BodyText"/>' if id.startswith('Heading') else '' }}<w:qFormat/>
  <w:pPr>{{ paragraph }}</w:pPr><w:rPr>{{ run }}</w:rPr>
</w:style>
{% endmacro %}
{% macro spacing(before=0, after=0, line=360) %}<w:spacing w:before="{{ before }}" w:after="{{ after }}" w:line="{{ line }}" w:lineRule="auto"/>{% endmacro %}
{% set centre, bold, indent = '<w:jc w:val="center"/>', '<w:b/><w:bCs/>', '<w:ind w:firstLine="709"/>' %}
{% set leader = '<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9921"/></w:tabs>' %}
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults>
  <w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="Times New Roman" w:cs="Times New Roman"/>
    <w:sz w:val="28"/><w:szCs w:val="28"/><w:lang w:val="{{ locale }}"/>
  </w:rPr></w:rPrDefault>
  <w:pPrDefault><w:pPr><w:widowControl/>{{ spacing() }}</w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal">
  <w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/>{{ spacing() }}</w:pPr>
  <w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/><w:color w:val="000000"/><w:sz w:val="28"/></w:rPr>
</w:style>
{{ style('BodyText', 'Body Text', indent ~ '<w:jc w:val="both"/>') }}
{{ style('Lead', 'Lead', '<w:keepNext/>', based_on='BodyText') }}
{{ style('Legend', 'Legend', '<w:jc w:val="both"/>') }}
{{ style('Heading1', 'heading 1', '<w:keepNext/><w:keepLines/><w:pageBreakBefore/>' ~ spacing(after=240) ~ centre ~ '<w:outlineLvl w:val="0"/>', bold) }}
{{ style('Heading2', 'heading 2', '<w:keepNext/><w:keepLines/>' ~ spacing(240, 120) ~ indent ~ '<w:outlineLvl w:val="1"/>', bold) }}
{{ style('TOCHeading', 'TOC Heading', '<w:keepNext/><w:pageBreakBefore/>' ~ spacing(after=240) ~ centre, bold) }}
{{ style('TOC1', 'toc 1', leader) }}
{{ style('TOC2', 'toc 2', leader ~ '<w:ind w:left="283"/>') }}
{{ style('Header', 'header', spacing(line=240) ~ '<w:jc w:val="right"/>') }}
{{ style('TitleTop', 'Title Top', centre) }}
{{ style('TitleWork', 'Title Work', spacing(before=2600) ~ centre, bold) }}
{{ style('TitleSubject', 'Title Subject', centre) }}
{{ style('TitlePerson', 'Title Person', '<w:ind w:left="5953"/>') }}
{{ style('TitlePeople', 'Title People', spacing(before=1800), based_on='TitlePerson') }}
{{ style('TitleFoot', 'Title Foot', spacing(before=2400) ~ centre) }}
{{ style('Formula', 'Formula', spacing(80, 160, 240) ~ centre) }}
{{ style('FormulaNumber', 'Formula Number', '<w:jc w:val="right"/>', based_on='Formula') }}
{{ style('Figure', 'Figure', '<w:keepNext/>' ~ spacing(60, 80, 240) ~ centre) }}
{{ style('Caption', 'caption', '<w:keepLines/>' ~ spacing(0, 280, 240) ~ centre) }}
{{ style('TableCaption', 'Table Caption', '<w:keepNext/><w:keepLines/>' ~ spacing(before=80) ~ indent) }}
{{ style('TableText', 'Table Text', spacing(40, 40, 240) ~ centre, '<w:sz w:val="24"/><w:szCs w:val="24"/>') }}
{{ style('TableWords', 'Table Words', '<w:jc w:val="left"/>', based_on='TableText') }}
{{ style('SourceCode', 'Source Code', spacing(line=240), '<w:sz w:val="20"/>') }}
<w:style w:type="character" w:customStyle="1" w:styleId="VerbatimChar">
  <w:name w:val="Verbatim Char"/>
  <w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/><w:noProof/><w:sz w:val="20"/></w:rPr>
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
