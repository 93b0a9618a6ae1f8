{# Word styles for ДСТУ 3008:2015. Lengths are in twentieths of a point; Word needs the elements in this order. #}
{% from 'page/word.xml' import spacing, style, styles %}
{% set centre, bold, indent = '<w:jc w:val="center"/>', '<w:b/><w:bCs/>', '<w:ind w:firstLine="709"/>' %}
{% set leader = '<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9921"/></w:tabs>' %}
{% call styles(locale, size=14, line=360, code_size=18) %}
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
{{ style('Formula', 'Formula', spacing(40, 120, 240) ~ centre) }}
{{ style('FormulaNumber', 'Formula Number', '<w:jc w:val="right"/>', based_on='Formula') }}
{{ style('Figure', 'Figure', '<w:keepNext/>' ~ spacing(60, 80, 240) ~ centre) }}
{{ style('Caption', 'caption', '<w:keepLines/>' ~ spacing(0, 200, 240) ~ centre) }}
{{ style('TableCaption', 'Table Caption', '<w:keepNext/><w:keepLines/>' ~ spacing(before=80) ~ indent) }}
{{ style('TableText', 'Table Text', spacing(20, 20, 240) ~ centre, '<w:sz w:val="24"/><w:szCs w:val="24"/>') }}
{{ style('TableWords', 'Table Words', '<w:jc w:val="left"/>', based_on='TableText') }}
{{ style('SourceCode', 'Source Code', spacing(line=240), '<w:sz w:val="18"/>') }}
{% endcall %}
