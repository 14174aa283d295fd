"""What people type into the Toolbox's search box, in all our languages at once.

The box matches parts of words, but not other endings, so the common ones are spelled out.
"""

_WEIGHTS = (
    "macierz wag, wagi przestrzenne, sąsiedztwo, матрица весов, пространственные веса, соседи"
)
_MODELS = (
    "spatial error, spatial lag, spatial Durbin, autoregressive, regresja, model błędu "
    "przestrzennego, błąd przestrzenny, opóźnienie przestrzenne, opóźnienia, регрессия, "
    "пространственная ошибка, модель пространственной ошибки, пространственный лаг"
)
_HOT_SPOTS = (
    "hot spots, hotspots, cold spots, gorące punkty, gorący punkt, горячие точки, горячая точка, "
    "горячих точек, очаги"
)
_CLUSTERS = "clusters, klastry, skupiska, skupienia, кластеры, autokorelacja, автокорреляция"
_SMALL_AREAS = (
    "small area estimation, małe obszary, małych obszarów, малые области, малые территории"
)
_PANELS = "dane panelowe, przestrzenno-czasowy, панельные данные, пространственно-временной"

SEARCH_WORDS = {
    "attributeweights": f"{_WEIGHTS}, odległość ekonomiczna, экономическое расстояние",
    "borderweights": f"{_WEIGHTS}, wspólna granica, общая граница",
    "combineweights": _WEIGHTS,
    "contiguityweights": f"{_WEIGHTS}, neighbors, hetman, królowa, wieża, ферзь, ладья, смежность",
    "describeweights": _WEIGHTS,
    "estimateweights": f"{_WEIGHTS}, kombinacja wypukła, выпуклая комбинация",
    "distanceweights": f"{_WEIGHTS}, nearest neighbors, najbliżsi sąsiedzi, ближайшие соседи",
    "tableweights": f"{_WEIGHTS}, przepływy, потоки",
    "compareweights": _WEIGHTS,
    "correlogram": "korelogram, коррелограмма, autokorelacja, автокорреляция",
    "globalautocorrelation": "autokorelacja, statystyka Morana, автокорреляция, индекс Морана",
    "incidenthotspots": f"{_HOT_SPOTS}, przestępstwa, wypadki, zdarzenia, преступления, ДТП",
    "hotspots": f"{_HOT_SPOTS}, {_CLUSTERS}, Гетис",
    "localgeary": f"{_CLUSTERS}, Гири",
    "localmoran": f"{_CLUSTERS}, statystyka Morana, индекс Морана",
    "graphweights": f"{_WEIGHTS}, triangulacja, graf Gabriela, триангуляция Делоне, граф Габриэля",
    "joincounts": f"{_CLUSTERS}, kategorie, zmienna binarna, категории, бинарная переменная",
    "localvariance": "wariancja lokalna, heteroskedastyczność, дисперсия, гетероскедастичность",
    "regions": "regionalizacja, regiony, grupowanie, районирование, регионы, кластеризация",
    "smoothrates": "wygładzanie, wskaźniki, bayesowskie, сглаживание, показатели, байесовское",
    "spatialcorrelation": "korelacja przestrzenna, пространственная корреляция, индекс Ли",
    "spatiallag": "opóźnienie przestrzenne, пространственный лаг",
    "aggregationeffect": "efekt agregacji, эффект агрегирования",
    "countregression": "regresja Poissona, mapa zachorowań, ryzyko, регрессия Пуассона, риск",
    "probit": "model probitowy, regresja logistyczna, пробит, логистическая регрессия",
    "convergence": "konwergencja, zbieżność, конвергенция, сходимость",
    "gwr": "regresja ważona geograficznie, географически взвешенная регрессия, ГВР",
    "hierarchical": "model wielopoziomowy, hierarchiczny, многоуровневая, иерархическая модель",
    "quasicongruent": "model quasi-zgodny, квазисогласованная, квазиконгруэнтная модель",
    "regression": f"{_MODELS}, MNK, МНК",
    "selectmodel": f"{_MODELS}, wybór modelu, выбор модели",
    "spillover": "efekty pośrednie, rozlewanie, косвенные эффекты, переливы",
    "congruent": f"{_PANELS}, model zgodny, согласованная, конгруэнтная модель",
    "hotspottrends": f"{_HOT_SPOTS}, {_PANELS}",
    "panelregression": f"{_MODELS}, {_PANELS}, efekty indywidualne, индивидуальные эффекты",
    "spacetimetrend": f"{_PANELS}, sezonowość, сезонность, тренд",
    "spatialmarkov": f"{_PANELS}, łańcuch Markowa, macierz przejść, цепь Маркова, мобильность",
    "star": f"{_PANELS}, prognoza, прогноз",
    "importtable": "import, złączenie, dane GUS, импорт, соединение, Росстат",
    "widetolong": f"{_PANELS}, tabela szeroka, широкая таблица",
    "areaeblup": _SMALL_AREAS,
    "directestimates": f"{_SMALL_AREAS}, badanie reprezentacyjne, выборочное обследование",
    "uniteblup": _SMALL_AREAS,
}
