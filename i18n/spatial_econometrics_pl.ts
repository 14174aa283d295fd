<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
 <context>
  <name>SpatialEconometrics</name>
  <message>
   <source>A Python library is installed but does not load ({reason}). Update or reinstall it, and restart QGIS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A copy of the layer with a field W_&lt;field&gt; for each chosen field, mapped for the first one, and a report.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A field that is different for every feature, and ties rows to the weights. A weights file remembers it. Without one, features are recognised by their geometry.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All values</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As stored</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Autocorrelation and clusters</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Binary (every link is 1)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a layer for “{setting}”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose one of its fields: {names}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Correlation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Could not write “{file}” ({reason}). Check that the folder can be written to, that the disk has room, and that no program has the file open.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Data and weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Distances are in metres, measured on the ellipsoid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each dot is a feature: its own value against that of its neighbours.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fields to analyse</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How to read it</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Id field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Input layer</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its columns were not split: one field is called “{name}”. Add the file with Layer › Add Layer › Add Delimited Text Layer, and choose its separator.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its first row does not seem to hold the column names. Delete any title or empty rows above the header, or discard them in Add Delimited Text Layer, and check the separator and the encoding there.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean of the lag</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Neighbour order</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Neighbours in the weights file lie no closer together than features picked at random. Unless that is intended, the file belongs to another layer or the id field is wrong, and so is the result.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No data</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No feature has neighbours of order {order}. Choose a lower order.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No feature of “{layer}” has a neighbour under these weights. Build weights from nearest neighbours, or with a snapping tolerance or a longer distance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No neighbours</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No weights file was given, so the default weights were built.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Panels and space-time</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>QGIS cannot write a layer to “{file}”. Use a name that ends in .gpkg, .shp or .csv.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Random seed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Read this before you use the result</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Regression</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rows sum to one</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Says who is whose neighbour. Without a file, polygons that touch are neighbours, and other features get their 8 nearest.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scaling of the weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Settings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Significance level (α)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Small areas</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some features have the same geometry but different neighbours, and were told apart by their order alone. Build the weights with an id field to be safe.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spatial Econometrics</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spatial lag</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spatial lag (neighbours' average)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spatial lag of {field}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spatial weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spatial weights file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The computer ran out of memory. Use fewer features, neighbours or variables.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The correlation between “{field}” and its spatial lag is {value:.2f}. Above zero, neighbours tend to be alike; test that with “Global autocorrelation”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The ids in “{field}” occur in the weights file, but for features in other places (such as {ids}). The weights belong to another layer, or the features were renumbered. Build weights for this layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layer has no coordinate system, so distances are in its own units.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The layer's coordinates lie outside the range of its coordinate system ({crs}). Set the right one with “Assign projection”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The model's table would be {rows} × {columns} (rows × terms), and the limit on its cells is {limit}. Use fewer variables or categories.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of links in these weights would be {count}, and the limit is {limit}. Use nearest neighbours, a shorter distance or a lower order.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The output “{file}” is also an input, and would be destroyed. Choose another name for the output.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The term “{term}” is the same in every row, so its effect cannot be estimated. Leave it out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The values of “{field}” are too large or too small to compute with. Rescale the field, and set any code for “no data” to NULL.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The weights file has no ids, so its features ({count}) cannot be found among the rows of “{layer}” ({rows}). Build the weights again with an id field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The weights file knows features by ids such as {ids} (from the field “{field}”), and “{layer}” has no such field. Set “Id field”, under the advanced parameters, to the field that holds them.</source>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>The weights file lacks the geometry of {n} features (feature id {features}). It belongs to another layer, or this one was edited or reprojected. Build the weights again, best with an id field.</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>The weights file lacks {n} ids from “{field}”: {ids}. It has ids such as {known}. It seems to belong to another layer: build weights for this one, or choose the right id field.</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message>
   <source>The weights file names no field of this layer, so its rows were paired with the features by their order. If the layer was sorted or edited since, the result is wrong. Set the id field, or build the weights again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The weights file “{file}” does not exist. Check its path.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The weights file “{file}” has a newer format ({version}) than this plugin reads ({known}). Update the plugin.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The weights file “{file}” is cut off or damaged, or is not a weights file. Copy or build it again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The weights were built from “{field}”, which is also under study. They are endogenous, so the p-values do not hold. Build them from other variables.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These Python libraries are missing: {names}. Install them with Plugins › Spatial Econometrics › Install libraries, and run the tool again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These terms are collinear: {terms}. One can be computed from the others, so their effects cannot be told apart. Leave one of them out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These weights use a distance as the weight, so they link unlike regions most. That by itself pushes Moran's I down.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This QGIS has Python libraries that are too old. The plugin needs {names}. Update QGIS, or update them the way they were installed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To repeat this run, paste the command into QGIS's Python console:</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Too few usable rows for {fields}: there are {count}, and this method needs at least {needed}. Check for missing values, a filter or a selection.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Two outputs are both set to “{file}”. Give each its own name.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use it to compare each feature with its surroundings, to smooth a noisy map, or to prepare a variable for another model.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weights must be finite and not negative. Check their source.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weights: {recipe}; {scaling}. Features: {count}. Links: {links}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What you get</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>When rows sum to one, the lag is the weighted average of the neighbours' values; otherwise it is their weighted sum. Order 2 means the neighbours' neighbours. A feature without neighbours gets no value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>When to use it</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>below {value:,.12g}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>every link counts as 1</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>rows sum to one</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the file is incomplete</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>values as stored</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>yes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{low:,.12g} to {high:,.12g}</source>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} features have no geometry and were left out (feature id {features}).</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} features have no neighbours and were left out: {features}.</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} features have no neighbours of order {order}, so they get no value.</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} features have no neighbours: {features}. They stay in, with a spatial lag of zero.</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} features of the weights file are not in the layer, so the weights were cut down.</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} rows have no value in “{field}” and were left out (feature id {features}).</source>
   <translation type="unfinished">
    <numerusform />
    <numerusform />
    <numerusform />
   </translation>
  </message>
  <message>
   <source>{problem} See “{layer}”, feature id {features}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{value:,.12g} or more</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” cannot serve as an id, because it is empty in these features: {features}. Fill it in, or choose another field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” cannot serve as an id, because these values occur more than once: {values}. Choose a field that is different for every feature.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” has the same value in every row that is used, so there is nothing to analyse. Choose a field that varies.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” holds infinity or a raster's no-data code. Set such values to NULL.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” holds missing or infinite values. Leave those rows out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” holds text, and the number of its different values is {count}. Each would become a term, and the limit is {limit}. Group them, or leave the field out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” holds text, so each of its values is compared with “{base}”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” holds “{value}”, which is not a number. Correct it, clear it, or choose a field of numbers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{field}” mixes decimal points and decimal commas, as in “{first}” and “{second}”. Write all its numbers one way.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{file}” holds several layers ({layers}), which would be lost. Choose a new file, or use “Save to GeoPackage…” to add a layer to it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{file}” is not a weights file. Choose a file of one of these types: {types}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{layer}” has no features. Check its filter and its selection.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{layer}” has no field “{field}”. {cause}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{layer}” has no geometry, which this step needs. Choose a layer with geometry or, where the tool takes one, a weights file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{layer}” was opened with the wrong encoding: it shows “{sample}”. Set the encoding in Layer Properties › Source (often Windows-1250 or Windows-1251), or save the file as UTF-8.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{setting}” must be a finite number.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{value}” in “{field}” is ambiguous: the comma may be a decimal mark or separate thousands. Replace it with a point or remove it, with the field calculator.</source>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
