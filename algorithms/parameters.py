"""Short forms for declaring parameters, and the parameters that many algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..core.limits import DEFAULT_SEED
from ..core.messages import Message, msg
from ..i18n import tr

_LARGEST_INTEGER = 2**31 - 1
_Types = QgsProcessing.SourceType


def advanced(definition: Any) -> Any:
    flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    definition.setFlags(definition.flags() | flag)
    return definition


def added(definition: Any) -> Any:
    """For a parameter that is new in a released tool: saved models lack it, so it is optional."""
    flag = QgsProcessingParameterDefinition.Flag.FlagOptional
    definition.setFlags(definition.flags() | flag)
    return definition


def explained(definition: Any, tooltip: Message) -> Any:
    definition.setHelp(tr(tooltip))
    return definition


def source(
    name: str = "INPUT",
    label: Message | None = None,
    *,
    needs_geometry: bool = False,
    optional: bool = False,
) -> Any:
    kind = _Types.TypeVectorAnyGeometry if needs_geometry else _Types.TypeVector
    return QgsProcessingParameterFeatureSource(
        name, tr(label or msg("Input layer")), [kind], optional=optional
    )


def field(
    name: str,
    label: Message,
    *,
    of: str = "INPUT",
    multiple: bool = False,
    optional: bool = False,
) -> Any:
    """Offers fields of any type, because text may hold numbers."""
    return QgsProcessingParameterField(
        name, tr(label), parentLayerParameterName=of, allowMultiple=multiple, optional=optional
    )


def choice(name: str, label: Message, options: Sequence[Message | str]) -> Any:
    """The first option is the default. Add options at the end only: models store the number."""
    return QgsProcessingParameterEnum(name, tr(label), [tr(o) for o in options], defaultValue=0)


def integer(
    name: str, label: Message, default: int, low: int = 0, high: int = _LARGEST_INTEGER
) -> Any:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, tr(label), kind, default, False, low, high)


def number(
    name: str, label: Message, default: float, low: float = -1e300, high: float = 1e300
) -> Any:
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, tr(label), kind, default, False, low, high)


def flag(name: str, label: Message, default: bool = False) -> Any:
    return QgsProcessingParameterBoolean(name, tr(label), default)


def text(name: str, label: Message, default: str = "") -> Any:
    return QgsProcessingParameterString(name, tr(label), default or None, optional=True)


def weights_filter() -> str:
    types = "*.gal *.gwt *.kwt *.swm *.txt *.mtx *.mat *.bugs"
    return f"{tr(msg('Spatial weights'))} (*.npz {types} {types.upper()})"


def weights_file(name: str, label: Message, *, optional: bool = False) -> Any:
    types = weights_filter()
    return QgsProcessingParameterFile(name, tr(label), optional=optional, fileFilter=types)


def files(name: str, label: Message, *, optional: bool = False) -> Any:
    return QgsProcessingParameterMultipleLayers(name, tr(label), _Types.TypeFile, optional=optional)


def weights() -> Any:
    return explained(
        weights_file("WEIGHTS", msg("Spatial weights file"), optional=True),
        msg(
            "Says who is whose neighbour. Without a file, polygons that touch are neighbours, and "
            "other features get their 8 nearest."
        ),
    )


def id_field() -> Any:
    return explained(
        field("ID_FIELD", msg("Id field"), optional=True),
        msg(
            "A field that is different for every feature, and ties rows to the weights. A weights "
            "file remembers it. Without one, features are recognised by their geometry."
        ),
    )


def label_field(of: str) -> Any:
    return explained(
        field("LABEL_FIELD", msg("Names of places, for the report"), of=of, optional=True),
        msg("If it is empty, a field with a name such as “name” is used, or else the ids."),
    )


def standardise() -> Any:
    options = (msg("Rows sum to one"), msg("As stored"), msg("Binary (every link is 1)"))
    return advanced(choice("STANDARDISE", msg("Scaling of the weights"), options))


def weights_options() -> list[Any]:
    """`WEIGHTS`, `ID_FIELD` and `STANDARDISE`."""
    return [weights(), advanced(id_field()), standardise()]


def no_data() -> Any:
    return explained(
        advanced(text("NO_DATA", msg("Codes for “no data”"))),
        msg(
            "Values that mean “no value”, such as “-9999; 99”. Left empty, codes that lie far "
            "outside the other values are recognised. “none” keeps every number."
        ),
    )


def alpha() -> Any:
    return number("ALPHA", msg("Significance level (α)"), 0.05, 1e-6, 0.5)


def seed() -> Any:
    return advanced(integer("SEED", msg("Random seed"), DEFAULT_SEED))


def layer_output(label: Message, name: str = "OUTPUT", *, optional: bool = False) -> Any:
    return QgsProcessingParameterFeatureSink(
        name, tr(label), _Types.TypeVectorAnyGeometry, None, optional, not optional
    )


def table_output(name: str, label: Message, *, by_default: bool = False) -> Any:
    """An optional table without geometry."""
    return QgsProcessingParameterFeatureSink(
        name, tr(label), _Types.TypeVector, None, True, by_default
    )


def report() -> Any:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr(msg("Report")), "HTML (*.html)", None, True, True
    )


def number_output(name: str, label: Message) -> Any:
    return QgsProcessingOutputNumber(name, tr(label))


def text_output(name: str, label: Message) -> Any:
    return QgsProcessingOutputString(name, tr(label))
