{# Word styles of the plain style. Lengths are in twentieths of a point; Word needs the elements in this order. #}
{% from 'page/word.xml' import spacing, style, styles %}
{% set centre, bold, small = '<w:jc w:val="center"/>', '<w:b/><w:bCs/>', '<w:sz w:val="20"/><w:szCs w:val="20"/>' %}
{% set leader = '<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9921"/></w:tabs>' %}
{% call styles(locale, size=11, line=240, code_size=17) %}
{{ style('BodyText', 'Body Text', spacing(0, 80, 240) ~ '<w:jc w:val="both"/>') }}
{{ style('Lead', 'Lead', '<w:keepNext/>', based_on='BodyText') }}
{{ style('Legend', 'Legend', based_on='BodyText') }}
{{ style('Heading1', 'heading 1', '<w:keepNext/><w:keepLines/>' ~ spacing(200, 80, 240) ~ '<w:outlineLvl w:val="0"/>', bold ~ '<w:sz w:val="26"/><w:szCs w:val="26"/>') }}
{{ style('Heading2', 'heading 2', '<w:keepNext/><w:keepLines/>' ~ spacing(140, 80, 240) ~ '<w:outlineLvl w:val="1"/>', bold) }}
{{ style('TOCHeading', 'TOC Heading', '<w:keepNext/>' ~ spacing(200, 80, 240), bold) }}
{{ style('TOC1', 'toc 1', leader) }}
{{ style('TOC2', 'toc 2', leader ~ '<w:ind w:left="283"/>') }}
{{ style('Header', 'header', '<w:jc w:val="right"/>') }}
{{ style('Formula', 'Formula', spacing(20, 80, 240) ~ centre) }}
{{ style('FormulaNumber', 'Formula Number', '<w:jc w:val="right"/>', based_on='Formula') }}
{{ style('Caption', 'caption', '<w:keepLines/>' ~ spacing(40, 160, 240) ~ centre, small) }}
{{ style('TableCaption', 'Table Caption', '<w:keepNext/><w:keepLines/>' ~ spacing(60, 60, 240), small) }}
{{ style('TableText', 'Table Text', spacing(20, 20, 240) ~ centre, small) }}
{{ style('TableWords', 'Table Words', '<w:jc w:val="left"/>', based_on='TableText') }}
{{ style('SourceCode', 'Source Code', run='<w:sz w:val="17"/>') }}
{% endcall %}
