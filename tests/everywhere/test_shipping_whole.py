"""Every algorithm has help, progress, cancel, styles and a report, in three languages."""

import html
import re

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsRenderContext,
)

from support.cases import as_layer, assert_same, clean_findings, findings, for_each
from support.qgis import Feedback, Outcome, language, legend, processing, run

pytestmark = pytest.mark.slow  # Hundreds of whole runs.

TEMPORARY = "TEMPORARY_OUTPUT"


def file_outputs(case, folder):
    def suffix(definition):
        return "gpkg" if definition.type() == "sink" else definition.defaultFileExtension()

    definitions = case.algorithm.destinationParameterDefinitions()
    return {d.name(): folder / f"{d.name()}.{suffix(d)}" for d in definitions}


def maps(outcome, case):
    sinks = [
        d.name() for d in case.algorithm.destinationParameterDefinitions() if d.type() == "sink"
    ]
    layers = [outcome.layer(name) for name in sinks if name in outcome.results]
    return [layer for layer in layers if layer.isSpatial()]


def undrawn(layer):
    """The ids of features that no entry of the legend applies to."""
    context = QgsRenderContext()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    missed = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        if not renderer.willRenderFeature(feature, context):
            missed.append(feature.id())
    renderer.stopRender(context)
    return missed


@for_each()
def test_files_come_out_styled_with_a_report(case, tmp_path):
    paths = file_outputs(case, tmp_path)
    outcome = case.run(**paths)
    assert {output.name() for output in case.algorithm.outputDefinitions()} >= set(outcome.results)
    assert all(
        outcome[name] == str(path) for name, path in paths.items() if name in outcome.results
    )
    assert outcome.feedback.steps == sorted(outcome.feedback.steps)
    assert outcome.feedback.steps[-1] == 100 and len(outcome.feedback.steps) > 2
    assert len(re.search(r'class="finding">\s*<p>(.*?)</p>', outcome.html)[1]) > 30
    assert f"spatialecon:{case.name}" in outcome.report
    assert not re.search(r"(src|href)=\"(?!data:)", outcome.html)
    for layer in maps(outcome, case):
        assert layer.renderer().type() != "singleSymbol" and all(legend(layer)), layer.name()
        assert not undrawn(layer), layer.name()
    assert_same(findings(outcome, case), clean_findings(case.name))


@for_each()
def test_the_dialog_asks_for_little_and_explains_itself(case):
    definitions = [d for d in case.algorithm.parameterDefinitions() if not d.isDestination()]
    required = [
        d for d in definitions if d.defaultValue() is None and not d.flags() & d.Flag.FlagOptional
    ]
    assert {d.type() for d in required} <= {"source", "field", "multilayer", "file"}
    assert not any(d.flags() & d.Flag.FlagAdvanced for d in required)
    assert case.algorithm.shortHelpString().count("<h4>") == 3
    assert not case.algorithm.icon().isNull()


@for_each()
@pytest.mark.parametrize("percent", [0.1, 50, 98])
def test_a_cancel_leaves_earlier_files_whole(case, percent, tmp_path):
    paths = file_outputs(case, tmp_path)
    for path in paths.values():
        path.write_text("earlier")
    assert case.run(feedback=Feedback(cancel_at=percent), **paths).results == {}
    assert {path: path.read_text() for path in tmp_path.iterdir()} == dict.fromkeys(
        paths.values(), "earlier"
    )


@for_each()
def test_no_output_may_replace_an_input(case, tmp_path):
    path = tmp_path / "input.gpkg"
    run("native:savefeatures", INPUT=as_layer(case.table), OUTPUT=path)
    for definition in case.algorithm.destinationParameterDefinitions():
        source = "INPUT" if case.declares("INPUT") else "UNITS"
        assert "also an input" in case.refusal(**{source: path, definition.name(): path})


@for_each()
@pytest.mark.parametrize("code", ["pl", "ru"])
def test_reports_and_legends_are_translated(case, code):
    with language(code):
        algorithm = case.algorithm.create()
        outcome = Outcome(processing.run(algorithm, _plain(case), feedback=(f := Feedback())), f)
        shown = [algorithm.shortHelpString(), outcome.log.split("Results:")[0]]
    assert f'lang="{code}"' in outcome.html
    shown.append(re.sub(r"<(pre|style|footer)>.*?</\1>|<[^>]+>", " ", outcome.html, flags=re.S))
    shown += [label for layer in maps(outcome, case) for label in legend(layer)]
    english = re.findall(
        r"(?<![_/\w])(?:the|and|with|of|is|not|for|from)\b.{0,30}", " ".join(shown)
    )
    assert not english


def _plain(case):
    outputs = {d.name(): TEMPORARY for d in case.algorithm.destinationParameterDefinitions()}
    return {name: value for name, value in case.parameters(**outputs).items() if value is not None}


@for_each(lambda case: case.studies_y)
def test_users_text_stays_text(case):
    y, x = '<b>y</b> "a" $\\foo$ {0}', "=1+1') <i>x"
    hostile = case.changed(lambda t: t.assign(group="<u>" + t["group"])).renamed({"y": y, "x": x})
    source = as_layer(hostile.table, name="<script>{layer}")
    outcome = hostile.run(INPUT=source, REPORT=TEMPORARY)
    assert not re.search("<(b|i|u|script)>", outcome.html)
    assert y in html.unescape(outcome.html)
    for layer in maps(outcome, case):
        assert not undrawn(layer)
        if layer.renderer().type() == "RuleRenderer":
            for rule in layer.renderer().rootRule().children():
                columns = QgsExpression(rule.filterExpression()).referencedColumns()
                assert columns <= set(layer.fields().names())


@for_each()
def test_it_works_as_a_step_of_a_saved_model(case, tmp_path):
    model = QgsProcessingModelAlgorithm("model", "tests")
    step = QgsProcessingModelChildAlgorithm(f"spatialecon:{case.name}")
    step.setChildId("step")
    sources, parameters = QgsProcessingModelChildParameterSource, {}
    for name, value in _plain(case).items():
        definition = case.algorithm.parameterDefinition(name)
        if name in case.tables:
            model.addModelParameter(definition.clone(), QgsProcessingModelParameter(name))
            step.addParameterSources(name, [sources.fromModelParameter(name)])
            parameters[name] = value
        elif definition.type() == "multilayer":
            step.addParameterSources(name, [sources.fromStaticValue(item) for item in value])
        elif not definition.isDestination():
            step.addParameterSources(name, [sources.fromStaticValue(value)])
    output = QgsProcessingModelOutput("REPORT", "REPORT")
    output.setChildId("step")
    output.setChildOutputName("REPORT")
    step.setModelOutputs({"REPORT": output})
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    assert model.toFile(str(tmp_path / "saved.model3"))
    opened = QgsProcessingModelAlgorithm()
    assert opened.fromFile(str(tmp_path / "saved.model3"))
    parameters[opened.destinationParameterDefinitions()[0].name()] = str(tmp_path / "report.html")
    processing.run(opened, parameters)

    def finding(page):
        return re.search(r'class="finding">.*?</div>', page, re.DOTALL)[0]

    direct = case.run(REPORT=TEMPORARY).html
    assert finding((tmp_path / "report.html").read_text("utf-8")) == finding(direct)
