<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name></name>
    <message>
        <source>Line {line} is not UTF-8 text. Save the file as UTF-8.</source>
        <translation>La línea {line} no es texto UTF-8. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>No es un archivo de texto, o está dañado.</translation>
    </message>
    <message>
        <source>The text was read in code page {encoding}. If letters look wrong, save the file as CSV UTF-8.</source>
        <translation>El texto se leyó con la página de códigos {encoding}. Si las letras se ven mal, guarde el archivo como CSV UTF-8.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>El archivo no existe.</translation>
    </message>
    <message>
        <source>The file cannot be read ({reason}).</source>
        <translation>No se puede leer el archivo ({reason}).</translation>
    </message>
    <message>
        <source>The file is larger than the limit of {limit} MB.</source>
        <translation>El archivo supera el límite de {limit} MB.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, or save somewhere else.</source>
        <translation>El disco está lleno. Libere espacio o guarde en otro lugar.</translation>
    </message>
    <message>
        <source>It is read-only or open in another program. Close it there, or save under another name.</source>
        <translation>Es de solo lectura o está abierto en otro programa. Ciérrelo allí o guarde con otro nombre.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Su carpeta no existe.</translation>
    </message>
    <message>
        <source>{path} could not be saved. {reason}</source>
        <translation>No se pudo guardar {path}. {reason}</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos;</source>
        <translation>Trabajo «{job}»</translation>
    </message>
    <message>
        <source>Two jobs are named &apos;{name}&apos;.</source>
        <translation>Hay dos trabajos llamados «{name}».</translation>
    </message>
    <message>
        <source>There is no &apos;Job:&apos; line, so this is not a LEKIN job file.</source>
        <translation>No hay ninguna línea «Job:», así que no es un archivo de trabajos de LEKIN.</translation>
    </message>
    <message>
        <source>The machine file has no workcenter &apos;{name}&apos;.</source>
        <translation>El archivo de máquinas no tiene el centro de trabajo «{name}».</translation>
    </message>
    <message>
        <source>The processing time is missing.</source>
        <translation>Falta el tiempo de proceso.</translation>
    </message>
    <message>
        <source>LEKIN&apos;s stored schedules were not read.</source>
        <translation>No se leyeron los planes guardados por LEKIN.</translation>
    </message>
    <message>
        <source>{path}: A LEKIN problem is one .job file and one .mch file.</source>
        <translation>{path}: Un problema de LEKIN consta de un archivo .job y uno .mch.</translation>
    </message>
    <message>
        <source>{name} was read with it, as the only such file in the folder.</source>
        <translation>También se leyó {name}, el único archivo de ese tipo en la carpeta.</translation>
    </message>
    <message>
        <source>{path}: LEKIN keeps a problem in two files. Open this one together with its {suffix} file.</source>
        <translation>{path}: LEKIN guarda un problema en dos archivos. Abra este junto con su archivo {suffix}.</translation>
    </message>
    <message>
        <source>Two stages are named &apos;{name}&apos;.</source>
        <translation>Hay dos etapas llamadas «{name}».</translation>
    </message>
    <message>
        <source>There is no &apos;Workcenter:&apos; line, so this is not a LEKIN machine file.</source>
        <translation>No hay ninguna línea «Workcenter:», así que no es un archivo de máquinas de LEKIN.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a setup such as A;B;5.</source>
        <translation>«{text}» no es una preparación como A;B;5.</translation>
    </message>
    <message>
        <source>&apos;{machine}&apos; does one job at a time; its batch size was not used.</source>
        <translation>«{machine}» hace un trabajo a la vez; no se usó su tamaño de lote.</translation>
    </message>
    <message>
        <source>Line {line}</source>
        <translation>Línea {line}</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>Falta el nombre.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; may not be negative.</source>
        <translation>«{text}» no puede ser negativo.</translation>
    </message>
    <message>
        <source>{path} holds the whole problem, so the options for tables were not used.</source>
        <translation>{path} contiene el problema completo, así que no se usaron las opciones para tablas.</translation>
    </message>
    <message>
        <source>{path}: No jobs, machines or setups of this problem were found.</source>
        <translation>{path}: No se encontraron trabajos, máquinas ni preparaciones de este problema.</translation>
    </message>
    <message>
        <source>The plan runs round the clock, weekends too. Give the working hours with --shifts.</source>
        <translation>El plan trabaja las 24 horas, también los fines de semana. Indique el horario con --shifts.</translation>
    </message>
    <message>
        <source>This file cannot be combined with others. Give it on its own.</source>
        <translation>Este archivo no se puede combinar con otros. Ábralo por separado.</translation>
    </message>
    <message>
        <source>LEKIN files cannot be combined with files of another kind.</source>
        <translation>Los archivos de LEKIN no se pueden combinar con archivos de otro tipo.</translation>
    </message>
    <message>
        <source>a date and time such as 2027-01-04T06:00</source>
        <translation>una fecha y hora como 2027-01-04T06:00</translation>
    </message>
    <message>
        <source>a time of day such as 06:00</source>
        <translation>una hora como 06:00</translation>
    </message>
    <message>
        <source>a date such as 2027-01-06</source>
        <translation>una fecha como 2027-01-06</translation>
    </message>
    <message>
        <source>a pair [from, to]</source>
        <translation>un par [desde, hasta]</translation>
    </message>
    <message>
        <source>A period ends before it begins.</source>
        <translation>Un período termina antes de empezar.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Line {line}, column {column}: this is not valid JSON ({reason}).</source>
        <translation>Línea {line}, columna {column}: no es JSON válido ({reason}).</translation>
    </message>
    <message>
        <source>This is missing. Expected {what}.</source>
        <translation>Falta este dato. Se esperaba {what}.</translation>
    </message>
    <message>
        <source>Expected {what}, found {found}.</source>
        <translation>Se esperaba {what} y se encontró {found}.</translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation>un objeto entre llaves</translation>
    </message>
    <message>
        <source>The key &apos;{key}&apos; appears twice.</source>
        <translation>La clave «{key}» aparece dos veces.</translation>
    </message>
    <message>
        <source>The key &apos;{key}&apos; is unknown. Use: {known}.</source>
        <translation>La clave «{key}» es desconocida. Use: {known}.</translation>
    </message>
    <message>
        <source>If a newer version of ffsgui saved the file, update ffsgui to open it.</source>
        <translation>Si el archivo se guardó con una versión más reciente de ffsgui, actualice ffsgui para abrirlo.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <source>a time of 0 or more</source>
        <translation>un tiempo de 0 o más</translation>
    </message>
    <message>
        <source>Expected {size} times, found {count}.</source>
        <translation>Se esperaban {size} tiempos y hay {count}.</translation>
    </message>
    <message>
        <source>column</source>
        <translation>columna</translation>
    </message>
    <message>
        <source>This version reads &apos;{format}&apos; only. A file from a newer version needs that version.</source>
        <translation>Esta versión solo lee «{format}». Un archivo de una versión más nueva necesita esa versión.</translation>
    </message>
    <message>
        <source>Times were rounded to three decimals: {count} in all, the first at {place}.</source>
        <translation>Se redondearon tiempos a tres decimales: {count} en total, el primero en {place}.</translation>
    </message>
    <message>
        <source>This is a result, which does not hold its problem. Open the problem&apos;s file.</source>
        <translation>Esto es un resultado, que no contiene su problema. Abra el archivo del problema.</translation>
    </message>
    <message>
        <source>This file was saved by a newer version of ffsgui, as &apos;{format}&apos;. Update ffsgui to open it.</source>
        <translation>Este archivo se guardó con una versión más reciente de ffsgui, como «{format}». Actualice ffsgui para abrirlo.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos;</source>
        <translation>Etapa «{stage}»</translation>
    </message>
    <message>
        <source>A stage with &apos;machines_of&apos; takes this from that stage. Leave it out here.</source>
        <translation>Una etapa con «machines_of» toma esto de esa etapa. Omítalo aquí.</translation>
    </message>
    <message>
        <source>Expected {size} rows, one per job or family, found {count}.</source>
        <translation>Se esperaban {size} filas, una por trabajo o familia, y hay {count}.</translation>
    </message>
    <message>
        <source>row</source>
        <translation>fila</translation>
    </message>
    <message>
        <source>Expected {size} times, one per stage, found {count}.</source>
        <translation>Se esperaban {size} tiempos, uno por etapa, y hay {count}.</translation>
    </message>
    <message>
        <source>{place} has a time at {stages}, but its route does not go there. The time was left out.</source>
        <translation>{place} tiene un tiempo en {stages}, pero su ruta no pasa por ahí. El tiempo se omitió.</translation>
    </message>
    <message>
        <source>Expected {size} shares, one per stage, found {count}.</source>
        <translation>Se esperaban {size} fracciones, una por etapa, y hay {count}.</translation>
    </message>
    <message>
        <source>The stage has no machine &apos;{machine}&apos;. It has: {machines}.</source>
        <translation>La etapa no tiene ninguna máquina «{machine}». Tiene: {machines}.</translation>
    </message>
    <message>
        <source>A machine&apos;s time must be above 0. Leave out a machine that may not do the job.</source>
        <translation>El tiempo de una máquina debe ser mayor que 0. Omita la máquina que no pueda hacer el trabajo.</translation>
    </message>
    <message>
        <source>the name of a job</source>
        <translation>el nombre de un trabajo</translation>
    </message>
    <message>
        <source>the name of a stage</source>
        <translation>el nombre de una etapa</translation>
    </message>
    <message>
        <source>A saved run no longer fits the problem and was left out. {reason}</source>
        <translation>Se omitió una ejecución guardada que ya no corresponde al problema. {reason}</translation>
    </message>
    <message>
        <source>{path} could not be saved. Remove some runs, or give the setups by family</source>
        <translation>No se pudo guardar {path}. Quite algunas ejecuciones o indique las preparaciones por familia</translation>
    </message>
    <message>
        <source>a number below {count}</source>
        <translation>un número menor que {count}</translation>
    </message>
    <message>
        <source>Production plan</source>
        <translation>Plan de producción</translation>
    </message>
    <message>
        <source>Changed by hand</source>
        <translation>Cambiado a mano</translation>
    </message>
    <message>
        <source>Given order</source>
        <translation>Orden dado</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Trabajos</translation>
    </message>
    <message>
        <source>Work starts</source>
        <translation>Inicio del trabajo</translation>
    </message>
    <message>
        <source>Work ends</source>
        <translation>Fin del trabajo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>{method} with IP</source>
        <translation>{method}_BV</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familia</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberación</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Tardanza</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Late jobs</source>
        <translation>Atrasados</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Operaciones</translation>
    </message>
    <message>
        <source>Quantity left</source>
        <translation>Cantidad pendiente</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>From → to</source>
        <translation>De → a</translation>
    </message>
    <message>
        <source>Setup start</source>
        <translation>Inicio de prep.</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Proceso</translation>
    </message>
    <message>
        <source>Job due</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>First setup</source>
        <translation>Preparación inicial</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Atrasado</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Con pausa</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En marcha</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fijada</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminado</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>Sin fecha de entrega</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>A tiempo</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Indicador</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>The copy in {folder} is damaged and cannot be recovered ({reason}).</source>
        <translation>La copia de {folder} está dañada y no se puede recuperar ({reason}).</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; has {named} machines in the file, not {count}.</source>
        <translation>La etapa «{stage}» tiene {named} máquinas en el archivo, no {count}.</translation>
    </message>
    <message>
        <source>No due dates were found, so no job can be late.</source>
        <translation>No se encontraron fechas de entrega, así que ningún trabajo puede atrasarse.</translation>
    </message>
    <message>
        <source>Jobs without a due date, which are never late: {count} ({jobs}).</source>
        <translation>Trabajos sin fecha de entrega, que nunca se atrasan: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Jobs without a family: {count} ({jobs}).</source>
        <translation>Trabajos sin familia: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Jobs without a weight, which get 1: {count} ({jobs}).</source>
        <translation>Trabajos sin peso, que reciben 1: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Jobs released before the plan&apos;s start, which can begin at once: {count} ({jobs}).</source>
        <translation>Trabajos liberados antes del inicio del plan, que pueden empezar de inmediato: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Jobs with no processing time, which need no machine: {count} ({jobs}).</source>
        <translation>Trabajos sin tiempo de proceso, que no necesitan máquina: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Jobs that skip a stage, having no time for it: {count} ({jobs}).</source>
        <translation>Trabajos que omiten una etapa por no tener tiempo en ella: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>machines: a job needs one per stage</source>
        <translation>máquinas: un trabajo necesita una por etapa</translation>
    </message>
    <message>
        <source>stages: a job needs them all</source>
        <translation>etapas: un trabajo las necesita todas</translation>
    </message>
    <message>
        <source>What are {columns}?</source>
        <translation>¿Qué son {columns}?</translation>
    </message>
    <message>
        <source>{columns} were read as machines, of which a job needs one per stage.</source>
        <translation>{columns} se leyeron como máquinas, de las que un trabajo necesita una por etapa.</translation>
    </message>
    <message>
        <source>The machines&apos; speeds were not used, since the jobs give their times.</source>
        <translation>No se usaron las velocidades de las máquinas, porque los trabajos traen sus tiempos.</translation>
    </message>
    <message>
        <source>Each time is the job&apos;s quantity, from column &apos;{column}&apos;, divided by the machine&apos;s speed.</source>
        <translation>Cada tiempo es la cantidad del trabajo, de la columna «{column}», dividida por la velocidad de la máquina.</translation>
    </message>
    <message>
        <source>No job has a time for these stages, so they were left out: {stages}.</source>
        <translation>Ningún trabajo tiene tiempo en estas etapas, así que se omitieron: {stages}.</translation>
    </message>
    <message>
        <source>The setups of &apos;{sheet}&apos; apply to stage &apos;{stage}&apos;.</source>
        <translation>Las preparaciones de «{sheet}» valen para la etapa «{stage}».</translation>
    </message>
    <message>
        <source>The setups of &apos;{sheet}&apos; apply to every stage.</source>
        <translation>Las preparaciones de «{sheet}» valen para todas las etapas.</translation>
    </message>
    <message>
        <source>The jobs&apos; own setup times were not used, as there is a table.</source>
        <translation>No se usaron los tiempos de preparación de cada trabajo, porque hay una tabla.</translation>
    </message>
    <message>
        <source>Numbers of machines are given for {given} stages, but there are {count}: {stages}.</source>
        <translation>Se indica el número de máquinas de {given} etapas, pero hay {count}: {stages}.</translation>
    </message>
    <message>
        <source>Times were rounded to three decimals.</source>
        <translation>Los tiempos se redondearon a tres decimales.</translation>
    </message>
    <message>
        <source>The row does not say what the setup leads to.</source>
        <translation>La fila no dice a qué lleva la preparación.</translation>
    </message>
    <message>
        <source>There is no stage &apos;{name}&apos;. The stages are: {stages}.</source>
        <translation>No existe la etapa «{name}». Las etapas son: {stages}.</translation>
    </message>
    <message>
        <source>&apos;{other}&apos; gives setups for the same stage. Put each stage&apos;s name in its sheet&apos;s name.</source>
        <translation>«{other}» da preparaciones para la misma etapa. Ponga el nombre de cada etapa en el nombre de su hoja.</translation>
    </message>
    <message>
        <source>The setup from &apos;{before}&apos; to &apos;{after}&apos; is given twice, with different times.</source>
        <translation>La preparación de «{before}» a «{after}» aparece dos veces, con tiempos distintos.</translation>
    </message>
    <message>
        <source>Row {row} opens a quote (&quot;) that is never closed, or is not a row of a table.</source>
        <translation>La fila {row} abre unas comillas (&quot;) que nunca se cierran, o no es una fila de tabla.</translation>
    </message>
    <message>
        <source>{sheet}, line {row}, cell {cell}</source>
        <translation>{sheet}, línea {row}, celda {cell}</translation>
    </message>
    <message>
        <source>{sheet}, cell {cell}</source>
        <translation>{sheet}, celda {cell}</translation>
    </message>
    <message>
        <source>Add one of: {flags}.</source>
        <translation>Agregue una de estas opciones: {flags}.</translation>
    </message>
    <message>
        <source>{count} things stop the import:</source>
        <translation>{count} problemas impiden la importación:</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} y {count} más</translation>
    </message>
    <message>
        <source>There is no sheet &apos;{name}&apos;. The sheets are: {sheets}.</source>
        <translation>No existe la hoja «{name}». Las hojas son: {sheets}.</translation>
    </message>
    <message>
        <source>There is no column &apos;{name}&apos;. The columns are: {columns}.</source>
        <translation>No existe la columna «{name}». Las columnas son: {columns}.</translation>
    </message>
    <message>
        <source>Column &apos;{name}&apos; is given two roles.</source>
        <translation>La columna «{name}» tiene dos funciones asignadas.</translation>
    </message>
    <message>
        <source>Machine &apos;{machine}&apos; is listed twice.</source>
        <translation>La máquina «{machine}» aparece dos veces.</translation>
    </message>
    <message>
        <source>{sheet}: no stage is given for {machines}, so these rows were not used.</source>
        <translation>{sheet}: no se indica la etapa de {machines}, así que no se usaron esas filas.</translation>
    </message>
    <message>
        <source>A stage has from 1 to {limit} machines.</source>
        <translation>Una etapa tiene de 1 a {limit} máquinas.</translation>
    </message>
    <message>
        <source>A speed must be above 0.</source>
        <translation>La velocidad debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Stage {number}</source>
        <translation>Etapa {number}</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; has another &apos;{column}&apos; in an earlier row.</source>
        <translation>El trabajo «{job}» tiene otro valor de «{column}» en una fila anterior.</translation>
    </message>
    <message>
        <source>A quantity may not be negative.</source>
        <translation>La cantidad no puede ser negativa.</translation>
    </message>
    <message>
        <source>A weight must be between 0 and {limit:,}.</source>
        <translation>El peso debe estar entre 0 y {limit:,}.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; was read as what being late costs. If it holds kilos, ignore it.</source>
        <translation>La columna «{column}» se leyó como el costo de atrasarse. Si contiene kilos, ignórela.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a time of day. Write it like 14:30.</source>
        <translation>«{text}» no es una hora. Escríbala así: 14:30.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; gives the weights: low 1, normal 2, high 3, urgent 4.</source>
        <translation>La columna «{column}» da los pesos: baja 1, normal 2, alta 3, urgente 4.</translation>
    </message>
    <message>
        <source>1 is the most urgent</source>
        <translation>1 es lo más urgente</translation>
    </message>
    <message>
        <source>a higher number is more urgent</source>
        <translation>un número mayor es más urgente</translation>
    </message>
    <message>
        <source>treat all jobs alike</source>
        <translation>tratar todos los trabajos por igual</translation>
    </message>
    <message>
        <source>Which jobs matter most in column &apos;{column}&apos;?</source>
        <translation>¿Qué trabajos importan más en la columna «{column}»?</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; was not used, so all jobs weigh the same.</source>
        <translation>No se usó la columna «{column}», así que todos los trabajos pesan lo mismo.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is listed twice for stage &apos;{stage}&apos;.</source>
        <translation>El trabajo «{job}» aparece dos veces en la etapa «{stage}».</translation>
    </message>
    <message>
        <source>The setup time is missing. Write 0 if there is none.</source>
        <translation>Falta el tiempo de preparación. Escriba 0 si no hay.</translation>
    </message>
    <message>
        <source>A cycle makes at least one piece.</source>
        <translation>Un ciclo produce al menos una pieza.</translation>
    </message>
    <message>
        <source>Machine &apos;{machine}&apos; has no speed.</source>
        <translation>La máquina «{machine}» no tiene velocidad.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; has no speed.</source>
        <translation>La etapa «{stage}» no tiene velocidad.</translation>
    </message>
    <message>
        <source>The quantity is missing.</source>
        <translation>Falta la cantidad.</translation>
    </message>
    <message>
        <source>No column names the jobs, so they are numbered.</source>
        <translation>Ninguna columna da nombre a los trabajos, así que se numeraron.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is listed twice: it is also in {cell}.</source>
        <translation>El trabajo «{job}» aparece dos veces: también está en {cell}.</translation>
    </message>
    <message>
        <source>Product &apos;{product}&apos; is listed twice: it is also in {cell}.</source>
        <translation>El producto «{product}» figura dos veces: también está en {cell}.</translation>
    </message>
    <message>
        <source>The product is missing.</source>
        <translation>Falta el producto.</translation>
    </message>
    <message>
        <source>None of the jobs&apos; products is listed.</source>
        <translation>No figura ninguno de los productos de los trabajos.</translation>
    </message>
    <message>
        <source>Leave its jobs out</source>
        <translation>Dejar fuera sus trabajos</translation>
    </message>
    <message>
        <source>Make it like {product}</source>
        <translation>Hacerlo como {product}</translation>
    </message>
    <message>
        <source>Product &apos;{product}&apos; is new ({jobs}). How is it made?</source>
        <translation>El producto «{product}» es nuevo ({jobs}). ¿Cómo se fabrica?</translation>
    </message>
    <message>
        <source>{place}: Product &apos;{product}&apos; is unknown, so these jobs were left out: {jobs}.</source>
        <translation>{place}: El producto «{product}» es desconocido, así que se dejaron fuera estos trabajos: {jobs}.</translation>
    </message>
    <message>
        <source>The job has no name.</source>
        <translation>El trabajo no tiene nombre.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; was read as a setup time at every stage.</source>
        <translation>La columna «{column}» se leyó como tiempo de preparación en todas las etapas.</translation>
    </message>
    <message>
        <source>Each job stays on its line, which has a machine at every stage.</source>
        <translation>Cada trabajo permanece en su línea, que tiene una máquina en cada etapa.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; was not used, as it is not clear to which stage it belongs.</source>
        <translation>No se usó la columna «{column}», porque no está claro a qué etapa pertenece.</translation>
    </message>
    <message>
        <source>The stage is missing.</source>
        <translation>Falta la etapa.</translation>
    </message>
    <message>
        <source>This is not an Excel workbook, or it is damaged. Save it again as .xlsx or .csv.</source>
        <translation>No es un libro de Excel, o está dañado. Guárdelo de nuevo como .xlsx o .csv.</translation>
    </message>
    <message>
        <source>The workbook is protected by a password. In Excel, save a copy without one.</source>
        <translation>El libro está protegido con contraseña. Guarde en Excel una copia sin ella.</translation>
    </message>
    <message>
        <source>No jobs were found. They need a row of headers, and a row for each job.</source>
        <translation>No se encontraron trabajos. Hace falta una fila de encabezados y una fila por trabajo.</translation>
    </message>
    <message>
        <source>Name columns with --map ROLE=COLUMN.</source>
        <translation>Indique las columnas con --map ROLE=COLUMN.</translation>
    </message>
    <message>
        <source>No column of processing times was found.</source>
        <translation>No se encontró ninguna columna de tiempos de proceso.</translation>
    </message>
    <message>
        <source>There are quantities, but neither processing times nor machine speeds.</source>
        <translation>Hay cantidades, pero no tiempos de proceso ni velocidades de máquina.</translation>
    </message>
    <message>
        <source>Name one for each stage with --map time=COLUMN.</source>
        <translation>Indique una por etapa con --map time=COLUMN.</translation>
    </message>
    <message>
        <source>A speed or a time per piece needs a column of quantities.</source>
        <translation>Una velocidad o un tiempo por pieza necesita una columna de cantidades.</translation>
    </message>
    <message>
        <source>The list says neither what is to be made nor what is done.</source>
        <translation>La lista no dice ni qué hay que fabricar ni qué está hecho.</translation>
    </message>
    <message>
        <source>Name it with --map quantity=COLUMN.</source>
        <translation>Indíquela con --map quantity=COLUMN.</translation>
    </message>
    <message>
        <source>A list of operations needs a column for the job and one for the stage.</source>
        <translation>Una lista de operaciones necesita una columna para el trabajo y otra para la etapa.</translation>
    </message>
    <message>
        <source>A list of machines needs a column for the machine or the stage.</source>
        <translation>Una lista de máquinas necesita una columna para la máquina o la etapa.</translation>
    </message>
    <message>
        <source>A list of setups needs a column for what they lead to, and one for the time.</source>
        <translation>Una lista de preparaciones necesita una columna para el destino y otra para el tiempo.</translation>
    </message>
    <message>
        <source>A list of progress needs a column for the job, and one that says how far it has come.</source>
        <translation>Una lista de avance necesita una columna para el trabajo y otra que diga cuánto ha avanzado.</translation>
    </message>
    <message>
        <source>A table of setups needs columns of times.</source>
        <translation>Una tabla de preparaciones necesita columnas de tiempos.</translation>
    </message>
    <message>
        <source>It has more jobs than the limit of {limit:,}.</source>
        <translation>Supera el límite de {limit:,} trabajos.</translation>
    </message>
    <message>
        <source>{count:,} stages are more than the limit of {limit:,}.</source>
        <translation>{count:,} etapas superan el límite de {limit:,}.</translation>
    </message>
    <message>
        <source>Two columns are headed &apos;{name}&apos;. Rename or remove one.</source>
        <translation>Dos columnas se titulan «{name}». Cambie el nombre de una o quítela.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotes around a value that holds &apos;{sign}&apos;.</source>
        <translation>La fila tiene más celdas que el encabezado. Ponga entre comillas los valores que contengan «{sign}».</translation>
    </message>
    <message>
        <source>The row has fewer cells than the header.</source>
        <translation>La fila tiene menos celdas que el encabezado.</translation>
    </message>
    <message>
        <source>Ignored sheets: {sheets}.</source>
        <translation>Hojas ignoradas: {sheets}.</translation>
    </message>
    <message>
        <source>Ignored columns of &apos;{sheet}&apos;: {columns}.</source>
        <translation>Columnas ignoradas de «{sheet}»: {columns}.</translation>
    </message>
    <message>
        <source>Columns of &apos;{sheet}&apos; that are kept as text, and ignored in planning: {columns}.</source>
        <translation>Columnas de «{sheet}» que se conservan como texto y no influyen en el plan: {columns}.</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, these rows were skipped as totals, headings or remarks: {lines}.</source>
        <translation>En «{sheet}» se omitieron estas filas por ser totales, títulos o comentarios: {lines}.</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, these columns were skipped as totals or remarks: {lines}.</source>
        <translation>En «{sheet}» se omitieron estas columnas por ser totales o comentarios: {lines}.</translation>
    </message>
    <message>
        <source>These sheets list jobs too, and are not in the plan: {sheets}.</source>
        <translation>Estas hojas también contienen trabajos, y no están en el plan: {sheets}.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; gives the due dates.</source>
        <translation>La columna «{column}» da las fechas de entrega.</translation>
    </message>
    <message>
        <source>The numbers in column &apos;{column}&apos; were read as families, not as times.</source>
        <translation>Los números de la columna «{column}» se leyeron como familias, no como tiempos.</translation>
    </message>
    <message>
        <source>Each line of an order is a job, named with its number from column &apos;{column}&apos;.</source>
        <translation>Cada línea de un pedido es un trabajo, y lleva en su nombre el número de la columna «{column}».</translation>
    </message>
    <message>
        <source>The times of &apos;{sheet}&apos; were read as per piece, and multiplied by each job&apos;s quantity.</source>
        <translation>Los tiempos de «{sheet}» se leyeron como tiempos por pieza y se multiplicaron por la cantidad de cada trabajo.</translation>
    </message>
    <message>
        <source>Each job takes its product&apos;s times from &apos;{sheet}&apos;.</source>
        <translation>Cada trabajo toma de «{sheet}» los tiempos de su producto.</translation>
    </message>
    <message>
        <source>&apos;{sheet}&apos; has no row of headers.</source>
        <translation>«{sheet}» no tiene fila de encabezados.</translation>
    </message>
    <message>
        <source>Check that these columns of numbers are processing times: {columns}.</source>
        <translation>Compruebe que estas columnas de números sean tiempos de proceso: {columns}.</translation>
    </message>
    <message>
        <source>The setups are between {names}, which are neither the jobs nor their families.</source>
        <translation>Las preparaciones son entre {names}, que no son ni los trabajos ni sus familias.</translation>
    </message>
    <message>
        <source>Name the column of families with --map family=COLUMN.</source>
        <translation>Indique la columna de familias con --map family=COLUMN.</translation>
    </message>
    <message>
        <source>The setup table lacks job &apos;{job}&apos;.</source>
        <translation>En la tabla de preparaciones falta el trabajo «{job}».</translation>
    </message>
    <message>
        <source>Setups are by family, and job &apos;{job}&apos; has none.</source>
        <translation>Las preparaciones son por familia, y el trabajo «{job}» no tiene ninguna.</translation>
    </message>
    <message>
        <source>The setup table lacks family &apos;{family}&apos;.</source>
        <translation>En la tabla de preparaciones falta la familia «{family}».</translation>
    </message>
    <message>
        <source>These families have no jobs and lack some setups, so they were left out: {families}.</source>
        <translation>Se omitieron estas familias, que no tienen trabajos y carecen de algunas preparaciones: {families}.</translation>
    </message>
    <message>
        <source>The setup from &apos;{before}&apos; to &apos;{after}&apos; is missing. Write 0 if there is none.</source>
        <translation>Falta la preparación de «{before}» a «{after}». Escriba 0 si no hay.</translation>
    </message>
    <message>
        <source>Setup {time}</source>
        <translation>Preparación {time}</translation>
    </message>
    <message>
        <source>No family</source>
        <translation>Sin familia</translation>
    </message>
    <message>
        <source>Each job&apos;s setup time applies whatever ran before it.</source>
        <translation>El tiempo de preparación de cada trabajo se aplica sin importar qué se hizo antes.</translation>
    </message>
    <message>
        <source>A job&apos;s setup time applies unless it follows a job of its own family.</source>
        <translation>El tiempo de preparación de un trabajo se aplica salvo que siga a otro de su misma familia.</translation>
    </message>
    <message>
        <source>A job without a family always needs its setup.</source>
        <translation>Un trabajo sin familia siempre necesita su preparación.</translation>
    </message>
    <message>
        <source>Jobs whose setup time differs from their family&apos;s are listed as: {families}.</source>
        <translation>Los trabajos cuya preparación difiere de la de su familia figuran como: {families}.</translation>
    </message>
    <message>
        <source>{file}, sheet &apos;{sheet}&apos;</source>
        <translation>{file}, hoja «{sheet}»</translation>
    </message>
    <message>
        <source>The file has more cells than the limit of {limit:,}.</source>
        <translation>El archivo supera el límite de {limit:,} celdas.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a unit of time.</source>
        <translation>«{text}» no es una unidad de tiempo.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is a date, not a length of time.</source>
        <translation>«{text}» es una fecha, no una duración.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is negative, which a length of time cannot be.</source>
        <translation>«{text}» es negativo, y una duración no puede serlo.</translation>
    </message>
    <message>
        <source>A due date without a time means the end of that day.</source>
        <translation>Una fecha de entrega sin hora significa el final de ese día.</translation>
    </message>
    <message>
        <source>A time of day without a date lies on the plan&apos;s first day.</source>
        <translation>Una hora sin fecha corresponde al primer día del plan.</translation>
    </message>
    <message>
        <source>The plan starts on {day} at 00:00, the earliest due or release date.</source>
        <translation>El plan empieza el {day} a las 00:00, la primera fecha de entrega o de liberación.</translation>
    </message>
    <message>
        <source>In what unit are times such as {text}?</source>
        <translation>¿En qué unidad están los tiempos como {text}?</translation>
    </message>
    <message>
        <source>{place}: {text} and other times without a unit were read as {unit}, like the rest.</source>
        <translation>{place}: {text} y otros tiempos sin unidad se leyeron como {unit}, igual que el resto.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; has no year. Add it, or give the plan&apos;s start.</source>
        <translation>«{text}» no tiene año. Agréguelo o indique el inicio del plan.</translation>
    </message>
    <message>
        <source>Times are the plant&apos;s wall clock. Leave the time zone out.</source>
        <translation>Las horas son las del reloj de la planta. Omita la zona horaria.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a date. Write it like 2027-01-04 14:30.</source>
        <translation>«{text}» no es una fecha. Escríbala así: 2027-01-04 14:30.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is neither a date nor a number.</source>
        <translation>«{text}» no es ni una fecha ni un número.</translation>
    </message>
    <message>
        <source>The cell shows the error {code}. Correct it, or empty it.</source>
        <translation>La celda muestra el error {code}. Corríjala o vacíela.</translation>
    </message>
    <message>
        <source>The formula has no stored value. Open the file in Excel and save it again.</source>
        <translation>La fórmula no tiene un valor guardado. Abra el archivo en Excel y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a number.</source>
        <translation>«{text}» no es un número.</translation>
    </message>
    <message>
        <source>In column &apos;{column}&apos;, a point or comma before three digits was read as thousands.</source>
        <translation>En la columna «{column}», un punto o una coma ante tres cifras se leyó como separador de miles.</translation>
    </message>
    <message>
        <source>{place}: &apos;{text}&apos; was read with a decimal point, as is usual between commas.</source>
        <translation>{place}: «{text}» se leyó con punto decimal, como es habitual entre comas.</translation>
    </message>
    <message>
        <source>Which number is &apos;{text}&apos;?</source>
        <translation>¿Qué número es «{text}»?</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; has day and month the other way round from the other dates.</source>
        <translation>«{text}» tiene el día y el mes al revés que las demás fechas.</translation>
    </message>
    <message>
        <source>Which date is &apos;{text}&apos;?</source>
        <translation>¿Qué fecha es «{text}»?</translation>
    </message>
    <message>
        <source>The numbers in column &apos;{column}&apos; were read as Excel dates.</source>
        <translation>Los números de la columna «{column}» se leyeron como fechas de Excel.</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in Excel and save it again as .xlsx.</source>
        <translation>El libro está dañado. Ábralo en Excel y guárdelo de nuevo como .xlsx.</translation>
    </message>
    <message>
        <source>This kind of workbook cannot be read. Open it and use Save As to make an .xlsx.</source>
        <translation>No se puede leer este tipo de libro. Ábralo y use Guardar como para crear un .xlsx.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is over the limit of {limit} MB. Copy the jobs to a new one.</source>
        <translation>Descomprimido, el libro supera el límite de {limit} MB. Copie los trabajos a uno nuevo.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; has no setups, so the file&apos;s were not used.</source>
        <translation>La etapa «{stage}» no tiene preparaciones, así que no se usaron las del archivo.</translation>
    </message>
    <message>
        <source>Some setups in the file differ from the shop&apos;s. The shop&apos;s were kept.</source>
        <translation>Algunas preparaciones del archivo difieren de las del taller. Se conservaron las del taller.</translation>
    </message>
    <message>
        <source>At {stage}, a change to or from {names} takes {time}, like every other.</source>
        <translation>En {stage}, un cambio hacia o desde {names} lleva {time}, como cualquier otro.</translation>
    </message>
    <message>
        <source>How long is a setup to or from what is new ({names})? You can refine it under Setups.</source>
        <translation>¿Cuánto dura una preparación hacia o desde lo nuevo ({names})? Puede afinarla en Preparaciones.</translation>
    </message>
    <message>
        <source>as long as the stage&apos;s longest</source>
        <translation>como la más larga de la etapa</translation>
    </message>
    <message>
        <source>as long as the stage&apos;s average</source>
        <translation>como el promedio de la etapa</translation>
    </message>
    <message>
        <source>no time</source>
        <translation>ningún tiempo</translation>
    </message>
    <message>
        <source>A setup to or from what is new ({names}) takes as long as the stage&apos;s longest.</source>
        <translation>Una preparación desde o hacia lo nuevo ({names}) dura tanto como la más larga de la etapa.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Cambiado</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Retirado</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminado</translation>
    </message>
    <message>
        <source>not started</source>
        <translation>sin empezar</translation>
    </message>
    <message>
        <source>started</source>
        <translation>empezado</translation>
    </message>
    <message>
        <source>running on {machine}</source>
        <translation>en marcha en {machine}</translation>
    </message>
    <message>
        <source>These jobs have another quantity, but keep the times that were typed: {jobs}.</source>
        <translation>Estos trabajos tienen otra cantidad, pero conservan los tiempos escritos a mano: {jobs}.</translation>
    </message>
    <message>
        <source>The list has no processing times, and the shop has no speeds, for these new jobs: {jobs}.</source>
        <translation>La lista no tiene tiempos de proceso, ni el taller velocidades, para estos trabajos nuevos: {jobs}.</translation>
    </message>
    <message>
        <source>The list has no column &apos;{column}&apos;, so these new jobs go through {stage}: {jobs}.</source>
        <translation>La lista no tiene la columna «{column}», así que estos trabajos nuevos pasan por {stage}: {jobs}.</translation>
    </message>
    <message>
        <source>The file has dates, but this problem has plain numbers. Give it a start date first.</source>
        <translation>El archivo tiene fechas, pero este problema usa números simples. Dele primero una fecha de inicio.</translation>
    </message>
    <message>
        <source>The shop has no stage {unknown}. Its stages are: {stages}. Add it first, or leave its column out.</source>
        <translation>El taller no tiene la etapa {unknown}. Sus etapas son: {stages}. Agréguela primero u omita su columna.</translation>
    </message>
    <message>
        <source>The times of &apos;{column}&apos; go to stage &apos;{stage}&apos;, which is in the same position.</source>
        <translation>Los tiempos de «{column}» van a la etapa «{stage}», que ocupa la misma posición.</translation>
    </message>
    <message>
        <source>The file has no times for {stages}. Jobs that stay keep theirs, and new ones skip it.</source>
        <translation>El archivo no tiene tiempos para {stages}. Los trabajos que siguen conservan los suyos, y los nuevos la omiten.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; gets the machines that the file names and the shop lacked: {machines}.</source>
        <translation>La etapa «{stage}» recibe las máquinas del archivo que faltaban en el taller: {machines}.</translation>
    </message>
    <message>
        <source>The shop takes the file&apos;s speeds at: {stages}.</source>
        <translation>El taller toma las velocidades del archivo en: {stages}.</translation>
    </message>
    <message>
        <source>Write the shifts like mon-fri 06:00-22:00.</source>
        <translation>Escriba los turnos así: lun-vie 06:00-22:00.</translation>
    </message>
    <message>
        <source>Write the days like Mon-Fri, or Mon Wed Sat.</source>
        <translation>Escriba los días así: Mon-Fri, o Mon Wed Sat.</translation>
    </message>
    <message>
        <source>Write a time of day such as 06:00.</source>
        <translation>Escriba una hora como 06:00.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; is not one of: {names}.</source>
        <translation>«{name}» no es ninguno de estos: {names}.</translation>
    </message>
    <message>
        <source>A holiday ends before it begins, or lasts more than a year.</source>
        <translation>Un feriado termina antes de empezar o dura más de un año.</translation>
    </message>
    <message>
        <source>A row per job. Only its name and its times are needed.</source>
        <translation>Una fila por trabajo. Solo hacen falta su nombre (Job) y sus tiempos.</translation>
    </message>
    <message>
        <source>Under each stage, the processing time. Leave it empty to skip the stage.</source>
        <translation>Bajo cada etapa, el tiempo de proceso. Déjelo vacío para omitir la etapa.</translation>
    </message>
    <message>
        <source>A due date without a time means the end of that day. A higher weight matters more.</source>
        <translation>Una fecha de entrega (Due) sin hora significa el final de ese día. Un peso (Weight) mayor importa más.</translation>
    </message>
    <message>
        <source>You may add Product, Quantity and any columns of your own.</source>
        <translation>Puede agregar Product, Quantity y las columnas propias que quiera.</translation>
    </message>
    <message>
        <source>Start is when the plan begins, and Unit that of all times: seconds, minutes, hours or days.</source>
        <translation>Start es el inicio del plan, y Unit la unidad de todos los tiempos: segundos, minutos, horas o días.</translation>
    </message>
    <message>
        <source>Leave Start empty to work with plain numbers instead of dates.</source>
        <translation>Deje Start vacío para trabajar con números simples en lugar de fechas.</translation>
    </message>
    <message>
        <source>The stages in the order of the work. Each needs a column of its name in Jobs.</source>
        <translation>Las etapas en el orden del proceso. Cada una necesita una columna con su nombre en Jobs.</translation>
    </message>
    <message>
        <source>Only to name machines, or where they differ. Time factor 1.2 is 20% slower.</source>
        <translation>Solo para dar nombre a las máquinas, o si son distintas. Un Time factor de 1,2 es un 20 % más lento.</translation>
    </message>
    <message>
        <source>List the families across the top and down the side: from the row to the column.</source>
        <translation>Las preparaciones. Ponga las familias arriba y a la izquierda: se cambia de la fila a la columna.</translation>
    </message>
    <message>
        <source>For one stage only, copy the sheet and write &apos;Stage: its name&apos; in the first cell.</source>
        <translation>Para una sola etapa, copie la hoja y escriba «Stage: su nombre» en la primera celda.</translation>
    </message>
    <message>
        <source>Such as Mon-Fri, 06:00, 14:00. Without a stage, a shift holds for the whole shop.</source>
        <translation>Los turnos, como Mon-Fri, 06:00, 14:00. Sin etapa, un turno vale para todo el taller.</translation>
    </message>
    <message>
        <source>Kind is holiday, closed or overtime.</source>
        <translation>Kind es holiday (feriado), closed (parada) u overtime (horas extra).</translation>
    </message>
    <message>
        <source>The only machines that a job may use. In Jobs, write &apos;by machine&apos; as its time.</source>
        <translation>Las únicas máquinas que puede usar un trabajo. En Jobs, escriba «by machine» como su tiempo.</translation>
    </message>
    <message>
        <source>Only for jobs whose family differs from stage to stage.</source>
        <translation>Solo para trabajos cuya familia cambia de una etapa a otra.</translation>
    </message>
    <message>
        <source>Operations that stay where they are.</source>
        <translation>Operaciones que se quedan donde están.</translation>
    </message>
    <message>
        <source>The family that an order of the product gets.</source>
        <translation>La familia que recibe un pedido del producto.</translation>
    </message>
    <message>
        <source>This Quantity takes this Time. No Quantity: the time of an order. Time 0: not here.</source>
        <translation>Esta cantidad (Quantity) tarda este tiempo (Time). Sin cantidad: el tiempo de un pedido. Tiempo 0: no pasa por aquí.</translation>
    </message>
    <message>
        <source>Without a Product it holds for any, and without a Machine for the whole stage.</source>
        <translation>Sin Product vale para cualquiera, y sin Machine para toda la etapa.</translation>
    </message>
    <message>
        <source>In Jobs, a time that reads &apos;by speed&apos; follows these. So does a row without times.</source>
        <translation>En Jobs, un tiempo que dice «by speed» sigue estas velocidades. También una fila sin tiempos.</translation>
    </message>
    <message>
        <source>What is known of the work. Share done runs from 0 to 1, and is a share of Quantity.</source>
        <translation>Lo que se sabe del trabajo. Share done va de 0 a 1, y es una parte de Quantity.</translation>
    </message>
    <message>
        <source>The share that is done at each stage, from 0 to 1, where Reports does not give it.</source>
        <translation>La parte hecha en cada etapa, de 0 a 1, donde Reports no la da.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>What goes there</source>
        <translation>Qué contiene</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; has no column here. Use the same names as on the sheet Stages.</source>
        <translation>La etapa «{stage}» no tiene columna aquí. Use los mismos nombres que en la hoja Stages.</translation>
    </message>
    <message>
        <source>These products are on neither the sheet Products nor Speeds: {products}.</source>
        <translation>Estos productos no están en la hoja Products ni en Speeds: {products}.</translation>
    </message>
    <message>
        <source>The speeds give this job no time. Check its product and its quantity.</source>
        <translation>Las velocidades no dan ningún tiempo a este trabajo. Revise su producto y su cantidad.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; is listed twice.</source>
        <translation>«{name}» aparece dos veces.</translation>
    </message>
    <message>
        <source>The sheet &apos;Times by machine&apos; has no row for this.</source>
        <translation>La hoja «Times by machine» no tiene una fila para esto.</translation>
    </message>
    <message>
        <source>There is no job &apos;{name}&apos;.</source>
        <translation>No existe el trabajo «{name}».</translation>
    </message>
    <message>
        <source>There is no machine &apos;{name}&apos;. The stage&apos;s machines are: {names}.</source>
        <translation>No existe la máquina «{name}». Las máquinas de la etapa son: {names}.</translation>
    </message>
    <message>
        <source>The sheet &apos;{sheet}&apos; is missing.</source>
        <translation>Falta la hoja «{sheet}».</translation>
    </message>
    <message>
        <source>The row of headers is missing: {headers}.</source>
        <translation>Falta la fila de encabezados: {headers}.</translation>
    </message>
    <message>
        <source>&apos;{column}&apos; is missing.</source>
        <translation>Falta «{column}».</translation>
    </message>
    <message>
        <source>Write yes or no.</source>
        <translation>Escriba sí o no.</translation>
    </message>
    <message>
        <source>Dates need a Start on the sheet Plan.</source>
        <translation>Las fechas necesitan un valor de Start en la hoja Plan.</translation>
    </message>
    <message>
        <source>A time with a unit needs a Start and a Unit on the sheet Plan.</source>
        <translation>Un tiempo con unidad necesita Start y Unit en la hoja Plan.</translation>
    </message>
    <message>
        <source>There is no stage &apos;{name}&apos;. The stages are: {names}.</source>
        <translation>No existe la etapa «{name}». Las etapas son: {names}.</translation>
    </message>
    <message>
        <source>The number of machines must be a whole number of at least {count}.</source>
        <translation>El número de máquinas debe ser un entero no menor que {count}.</translation>
    </message>
    <message>
        <source>Another sheet gives the setups of the same stage.</source>
        <translation>Otra hoja da las preparaciones de la misma etapa.</translation>
    </message>
    <message>
        <source>Above the table, write &apos;Every stage&apos; or &apos;Stage:&apos; and a stage&apos;s name.</source>
        <translation>Sobre la tabla, escriba «Every stage», o «Stage:» y el nombre de una etapa.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; has a row but no column.</source>
        <translation>«{name}» tiene fila, pero no columna.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; needs a row and a column.</source>
        <translation>«{name}» necesita una fila y una columna.</translation>
    </message>
    <message>
        <source>A text or a list is too long for a workbook. Save the problem as .ffs or .json.</source>
        <translation>Hay un texto o una lista demasiado largos para un libro. Guarde el problema como .ffs o .json.</translation>
    </message>
    <message>
        <source>The workbook would have more cells than the limit of {limit:,}. Save it as .ffs or .json.</source>
        <translation>El libro superaría el límite de {limit:,} celdas. Guárdelo como .ffs o .json.</translation>
    </message>
    <message>
        <source>One more machine at {stage}</source>
        <translation>Una máquina más en {stage}</translation>
    </message>
    <message>
        <source>The new machine is like {machine}, with the same speed and working hours.</source>
        <translation>La nueva máquina es como {machine}, con la misma velocidad y el mismo horario.</translation>
    </message>
    <message>
        <source>Halved setups at {stage}</source>
        <translation>Mitad de preparación en {stage}</translation>
    </message>
    <message>
        <source>Every setup at this stage takes half as long.</source>
        <translation>Cada preparación de esta etapa dura la mitad.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Espera</translation>
    </message>
    <message>
        <source>Setups</source>
        <translation>Preparaciones</translation>
    </message>
    <message>
        <source>Closed hours</source>
        <translation>Horas de cierre</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Traslado</translation>
    </message>
    <message>
        <source>Could not start</source>
        <translation>No podía empezar</translation>
    </message>
    <message>
        <source>Not released yet</source>
        <translation>Aún no liberado</translation>
    </message>
    <message>
        <source>On its way from the stage before</source>
        <translation>En camino desde la etapa anterior</translation>
    </message>
    <message>
        <source>Not started, in time that has already passed</source>
        <translation>Sin empezar, en un tiempo que ya pasó</translation>
    </message>
    <message>
        <source>Waits behind {jobs}</source>
        <translation>Espera detrás de {jobs}</translation>
    </message>
    <message>
        <source>Waits during setups for {jobs}</source>
        <translation>Espera durante la preparación de {jobs}</translation>
    </message>
    <message>
        <source>Waits while the machine is kept free for {jobs}</source>
        <translation>Espera mientras la máquina se reserva para {jobs}</translation>
    </message>
    <message>
        <source>Waits for the time at which it is pinned</source>
        <translation>Espera la hora en que está fijado</translation>
    </message>
    <message>
        <source>Would not finish before closing, and may not pause</source>
        <translation>No terminaría antes del cierre, y no admite pausa</translation>
    </message>
    <message>
        <source>Setup for this job</source>
        <translation>Preparación de este trabajo</translation>
    </message>
    <message>
        <source>Being processed</source>
        <translation>En proceso</translation>
    </message>
    <message>
        <source>The machine is closed</source>
        <translation>La máquina está cerrada</translation>
    </message>
    <message>
        <source>Paused while the machine is closed</source>
        <translation>En pausa mientras la máquina está cerrada</translation>
    </message>
    <message>
        <source>{job} has no due date.
It ends at {end}.</source>
        <translation>{job} no tiene fecha de entrega.
Fin: {end}.</translation>
    </message>
    <message>
        <source>{job} is {time} late.
It ends at {end} and is due at {due}.</source>
        <translation>{job} tiene una tardanza de {time}.
Fin: {end}. Entrega: {due}.</translation>
    </message>
    <message>
        <source>{job} is on time, with {time} to spare.
It ends at {end} and is due at {due}.</source>
        <translation>{job} está a tiempo, con {time} de holgura.
Fin: {end}. Entrega: {due}.</translation>
    </message>
    <message>
        <source>It would be late even in an empty shop: no plan can end it before {end}.</source>
        <translation>Se atrasaría incluso con el taller vacío: ningún plan lo termina antes de {end}.</translation>
    </message>
    <message>
        <source>It would be late even in an empty shop: with its setups it would end at {end}.</source>
        <translation>Se atrasaría incluso con el taller vacío: con sus preparaciones, su fin sería {end}.</translation>
    </message>
    <message>
        <source>In an empty shop it would be on time, ending at {end}.</source>
        <translation>Con el taller vacío estaría a tiempo: su fin sería {end}.</translation>
    </message>
    <message>
        <source>It waits longest at {machine} ({time}), but the queue at {other} decides when it ends.</source>
        <translation>Donde más espera es en {machine} ({time}), pero la cola de {other} decide cuándo termina.</translation>
    </message>
    <message>
        <source>Before it can start</source>
        <translation>Antes de poder empezar</translation>
    </message>
    <message>
        <source>{stage}, on {machine}</source>
        <translation>{stage}, en {machine}</translation>
    </message>
    <message>
        <source>{jobs} and {count} more</source>
        <translation>{jobs} y {count} más</translation>
    </message>
    <message>
        <source>A shift&apos;s days run from Monday to Sunday.</source>
        <translation>Los días de un turno van de lunes a domingo.</translation>
    </message>
    <message>
        <source>A shift&apos;s times run from 00:00 to 23:59.</source>
        <translation>Las horas de un turno van de 00:00 a 23:59.</translation>
    </message>
    <message>
        <source>The unit must be one of: {units}.</source>
        <translation>La unidad debe ser una de estas: {units}.</translation>
    </message>
    <message>
        <source>The plan must start between the years 1900 and 9000.</source>
        <translation>El plan debe empezar entre los años 1900 y 9000.</translation>
    </message>
    <message>
        <source>The copied block is larger than any table here.</source>
        <translation>El bloque copiado es más grande que cualquier tabla de aquí.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Type yes or no.</source>
        <translation>Escriba sí o no.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a whole number.</source>
        <translation>«{text}» no es un número entero.</translation>
    </message>
    <message>
        <source>Type 20 for a machine that takes 20% longer, or -20 for one that takes 20% less.</source>
        <translation>Escriba 20 para una máquina que tarda un 20 % más, o -20 para una que tarda un 20 % menos.</translation>
    </message>
    <message>
        <source>no machine</source>
        <translation>sin máquina</translation>
    </message>
    <message>
        <source>Name each machine with its time, like {machine} = 5, with semicolons between them.</source>
        <translation>Escriba cada máquina con su tiempo, como {machine} = 5, separadas por punto y coma.</translation>
    </message>
    <message>
        <source>This cell needs a time.</source>
        <translation>Esta celda necesita un tiempo.</translation>
    </message>
    <message>
        <source>Times may be at most {limit:,}. Use a larger unit.</source>
        <translation>Los tiempos pueden ser como máximo {limit:,}. Use una unidad mayor.</translation>
    </message>
    <message>
        <source>A family needs a name.</source>
        <translation>La familia necesita un nombre.</translation>
    </message>
    <message>
        <source>There is already a family named &apos;{name}&apos;.</source>
        <translation>Ya existe una familia llamada «{name}».</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is of family &apos;{family}&apos;. Give it another family first.</source>
        <translation>El trabajo «{job}» es de la familia «{family}». Asígnele primero otra familia.</translation>
    </message>
    <message>
        <source>Family {number}</source>
        <translation>Familia {number}</translation>
    </message>
    <message>
        <source>Name the job first.</source>
        <translation>Indique primero el trabajo.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; has no machine named &apos;{name}&apos;.</source>
        <translation>La etapa «{stage}» no tiene ninguna máquina llamada «{name}».</translation>
    </message>
    <message>
        <source>Family &apos;{family}&apos; may not run on &apos;{machine}&apos;. Allow the family there first.</source>
        <translation>La familia «{family}» no puede procesarse en «{machine}». Permítala allí primero.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a plain number. For hours and minutes, switch on dates under More.</source>
        <translation>«{text}» no es un número simple. Para usar horas y minutos, active las fechas en Más.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a duration. Write it like 2 h 15 min or 2:15.</source>
        <translation>«{text}» no es una duración. Escríbala así: 2 h 15 min o 2:15.</translation>
    </message>
    <message>
        <source>A time may not be negative.</source>
        <translation>Un tiempo no puede ser negativo.</translation>
    </message>
    <message>
        <source>This plan counts in plain numbers. To type dates, switch them on under More.</source>
        <translation>Este plan usa números simples. Para escribir fechas, actívelas en Más.</translation>
    </message>
    <message>
        <source>Give the day too, like 4 Jan {time}.</source>
        <translation>Indique también el día, como 4 ene {time}.</translation>
    </message>
    <message>
        <source>The period must end after it begins.</source>
        <translation>El período debe terminar después de empezar.</translation>
    </message>
    <message>
        <source>A holiday may last a year at most. Enter a longer stop as downtime.</source>
        <translation>Un feriado dura como máximo un año. Registre una detención más larga como parada.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otra</translation>
    </message>
    <message>
        <source>Jobs without a family are now of family &apos;{name}&apos;.</source>
        <translation>Los trabajos sin familia son ahora de la familia «{name}».</translation>
    </message>
    <message>
        <source>The setups from job to job were replaced. Undo brings them back.</source>
        <translation>Se reemplazaron las preparaciones entre trabajos. Deshacer las recupera.</translation>
    </message>
    <message>
        <source>New family: {names}. A change to or from it takes {time}, like any other. See Setups.</source>
        <translation>Familia nueva: {names}. Un cambio hacia o desde ella lleva {time}, como cualquier otro. Vea Preparaciones.</translation>
    </message>
    <message>
        <source>New family: {names}. Fill in its setup times under Setups.</source>
        <translation>Familia nueva: {names}. Complete sus tiempos en Preparaciones.</translation>
    </message>
    <message>
        <source>New jobs have no setup times yet. Fill them in under Setups.</source>
        <translation>Los trabajos nuevos aún no tienen tiempos de preparación. Complételos en Preparaciones.</translation>
    </message>
    <message>
        <source>The times could add up to more than {limit:,}, which is the limit. Use a larger unit.</source>
        <translation>Los tiempos podrían sumar más de {limit:,}, que es el límite. Use una unidad mayor.</translation>
    </message>
    <message>
        <source>No machine of stage &apos;{stage}&apos; may do job &apos;{job}&apos;. Allow one, or let the job skip the stage.</source>
        <translation>Ninguna máquina de la etapa «{stage}» puede hacer el trabajo «{job}». Permita alguna, o haga que el trabajo omita la etapa.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; needs a machine of stage &apos;{stage}&apos; that never opens. Give it working hours.</source>
        <translation>El trabajo «{job}» necesita una máquina de la etapa «{stage}» que nunca abre. Dele un horario.</translation>
    </message>
    <message>
        <source>The people that job &apos;{job}&apos; needs at stage &apos;{stage}&apos; are never there together. Change their hours.</source>
        <translation>Las personas que el trabajo «{job}» necesita en la etapa «{stage}» nunca coinciden. Cambie sus horarios.</translation>
    </message>
    <message>
        <source>These jobs wait for each other, so none can start: {jobs}. Take one of them out of &apos;After&apos;.</source>
        <translation>Estos trabajos se esperan entre sí y ninguno puede empezar: {jobs}. Quite uno de «Después de».</translation>
    </message>
    <message>
        <source>After stage &apos;{stage}&apos; the transfer takes {transfer}, but a job may wait only {limit}. The longest wait includes the transfer, so make it longer.</source>
        <translation>Tras la etapa «{stage}» el traslado tarda {transfer}, pero un trabajo solo puede esperar {limit}. La espera máxima incluye el traslado: auméntela.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; needs {amount:g} of &apos;{name}&apos; at stage &apos;{stage}&apos;, and there are only {count:g}.</source>
        <translation>El trabajo «{job}» necesita {amount:g} de «{name}» en la etapa «{stage}», y solo hay {count:g}.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; is never there while a machine of stage &apos;{stage}&apos; that may do job &apos;{job}&apos; is open. Change the working hours of one of them.</source>
        <translation>«{name}» nunca está cuando abre una máquina de la etapa «{stage}» que puede hacer el trabajo «{job}». Cambie uno de los dos horarios.</translation>
    </message>
    <message>
        <source>Weighted tardiness</source>
        <translation>Tardanza ponderada</translation>
    </message>
    <message>
        <source>Total tardiness</source>
        <translation>Tardanza total</translation>
    </message>
    <message>
        <source>Maximum tardiness</source>
        <translation>Tardanza máxima</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>Makespan</translation>
    </message>
    <message>
        <source>Weighted flow time</source>
        <translation>Tiempo de flujo ponderado</translation>
    </message>
    <message>
        <source>Setup time</source>
        <translation>Preparación total</translation>
    </message>
    <message>
        <source>What is to be made. With the quantity, it gives the job its times and its family.</source>
        <translation>Lo que se fabrica. Junto con la cantidad, da al trabajo sus tiempos y su familia.</translation>
    </message>
    <message>
        <source>How much the order is for.</source>
        <translation>La cantidad pedida.</translation>
    </message>
    <message>
        <source>A job needs a name.</source>
        <translation>El trabajo necesita un nombre.</translation>
    </message>
    <message>
        <source>A processing time may not be negative.</source>
        <translation>Un tiempo de proceso no puede ser negativo.</translation>
    </message>
    <message>
        <source>A release may not lie before the plan&apos;s start.</source>
        <translation>La liberación no puede ser anterior al inicio del plan.</translation>
    </message>
    <message>
        <source>The share that is done must be between 0 and 1.</source>
        <translation>La fracción hecha debe estar entre 0 y 1.</translation>
    </message>
    <message>
        <source>A route must name each stage at most once.</source>
        <translation>Una ruta puede nombrar cada etapa una sola vez.</translation>
    </message>
    <message>
        <source>{count:,} jobs are more than the limit of {limit:,}.</source>
        <translation>{count:,} trabajos superan el límite de {limit:,}.</translation>
    </message>
    <message>
        <source>{count:,} machines are more than the limit of {limit:,} a stage.</source>
        <translation>{count:,} máquinas superan el límite de {limit:,} por etapa.</translation>
    </message>
    <message>
        <source>{count:,} people and tools are more than the limit of {limit:,}.</source>
        <translation>{count:,} personas y herramientas superan el límite de {limit:,}.</translation>
    </message>
    <message>
        <source>{count:,} setup entries are more than the limit of {limit:,}. Give the setups by family.</source>
        <translation>{count:,} tiempos de preparación superan el límite de {limit:,}. Indique las preparaciones por familia.</translation>
    </message>
    <message>
        <source>The shop needs at least one stage.</source>
        <translation>El taller necesita al menos una etapa.</translation>
    </message>
    <message>
        <source>Two products are named &apos;{name}&apos;.</source>
        <translation>Hay dos productos llamados «{name}».</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is for &apos;{product}&apos;. Give it another product first.</source>
        <translation>El trabajo «{job}» es de «{product}». Dele antes otro producto.</translation>
    </message>
    <message>
        <source>Product {number}</source>
        <translation>Producto {number}</translation>
    </message>
    <message>
        <source>&apos;Now&apos; may not lie before the plan&apos;s start.</source>
        <translation>«Ahora» no puede ser anterior al inicio del plan.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; has {count} processing times for {stages} stages.</source>
        <translation>El trabajo «{job}» tiene {count} tiempos de proceso para {stages} etapas.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; has {count} families for {stages} stages.</source>
        <translation>El trabajo «{job}» tiene {count} familias para {stages} etapas.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; has {count} shares that are done for {stages} stages.</source>
        <translation>El trabajo «{job}» tiene {count} fracciones hechas para {stages} etapas.</translation>
    </message>
    <message>
        <source>Shifts and holidays need a clock: give the plan a start date.</source>
        <translation>Los turnos y los feriados necesitan un reloj: dé al plan una fecha de inicio.</translation>
    </message>
    <message>
        <source>The setup table has {size} rows for {jobs} jobs.</source>
        <translation>La tabla de preparaciones tiene {size} filas para {jobs} trabajos.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; needs one time per machine.</source>
        <translation>El trabajo «{job}» necesita un tiempo por máquina.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; comes after &apos;{other}&apos;, and there is no such job.</source>
        <translation>El trabajo «{job}» va después de «{other}», y ese trabajo no existe.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is of family &apos;{family}&apos;, which the setup table lacks.</source>
        <translation>El trabajo «{job}» es de la familia «{family}», que falta en la tabla de preparaciones.</translation>
    </message>
    <message>
        <source>Two people or tools are named &apos;{name}&apos;.</source>
        <translation>Hay dos personas o herramientas llamadas «{name}».</translation>
    </message>
    <message>
        <source>A need names a stage that does not exist.</source>
        <translation>Una necesidad nombra una etapa que no existe.</translation>
    </message>
    <message>
        <source>There is no job named &apos;{name}&apos;.</source>
        <translation>No hay ningún trabajo llamado «{name}».</translation>
    </message>
    <message>
        <source>A report on job &apos;{job}&apos; names a stage or machine that does not exist.</source>
        <translation>Un informe del trabajo «{job}» nombra una etapa o máquina que no existe.</translation>
    </message>
    <message>
        <source>A machine&apos;s name may not be empty.</source>
        <translation>El nombre de una máquina no puede estar vacío.</translation>
    </message>
    <message>
        <source>A machine&apos;s time factor must be between 0.001 and 1000.</source>
        <translation>El factor de tiempo de una máquina debe estar entre 0,001 y 1000.</translation>
    </message>
    <message>
        <source>The setup table needs {size} rows and {size} columns.</source>
        <translation>La tabla de preparaciones necesita {size} filas y {size} columnas.</translation>
    </message>
    <message>
        <source>Family &apos;{name}&apos; is listed twice.</source>
        <translation>La familia «{name}» aparece dos veces.</translation>
    </message>
    <message>
        <source>A setup time is negative or too large.</source>
        <translation>Un tiempo de preparación es negativo o demasiado grande.</translation>
    </message>
    <message>
        <source>Give what is sent ahead as a share or as a quantity, and not both.</source>
        <translation>Indique lo que se adelanta como fracción o como cantidad, no ambas.</translation>
    </message>
    <message>
        <source>The share that is sent ahead must be above 0 and at most 1.</source>
        <translation>La fracción que se adelanta debe ser mayor que 0 y como máximo 1.</translation>
    </message>
    <message>
        <source>Longest
wait</source>
        <translation>Espera
máxima</translation>
    </message>
    <message>
        <source>The longest time from the end here to the start at the job&apos;s next stage. 0: it may not wait.</source>
        <translation>El mayor tiempo entre el fin aquí y el inicio en la siguiente etapa del trabajo. 0: no puede esperar.</translation>
    </message>
    <message>
        <source>An earlier stage whose machines, working hours and setups this one shares.</source>
        <translation>Una etapa anterior cuyas máquinas, horario y preparaciones comparte esta.</translation>
    </message>
    <message>
        <source>Only if</source>
        <translation>Solo si</translation>
    </message>
    <message>
        <source>A stage needs a name.</source>
        <translation>La etapa necesita un nombre.</translation>
    </message>
    <message>
        <source>A stage needs at least one machine.</source>
        <translation>Una etapa necesita al menos una máquina.</translation>
    </message>
    <message>
        <source>Two machines are named &apos;{name}&apos;.</source>
        <translation>Hay dos máquinas llamadas «{name}».</translation>
    </message>
    <message>
        <source>A transfer time may not be negative.</source>
        <translation>Un tiempo de traslado no puede ser negativo.</translation>
    </message>
    <message>
        <source>Machine &apos;{machine}&apos; starts with family &apos;{family}&apos;, which the setup table lacks.</source>
        <translation>La máquina «{machine}» empieza con la familia «{family}», que falta en la tabla de preparaciones.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; shares the machines of &apos;{other}&apos;, which is not an earlier stage.</source>
        <translation>La etapa «{stage}» comparte las máquinas de «{other}», que no es una etapa anterior.</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>Mon Tue Wed Thu Fri Sat Sun</source>
        <translation>lun mar mié jue vie sáb dom</translation>
    </message>
    <message>
        <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
        <translation>ene feb mar abr may jun jul ago sep oct nov dic</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; may not use machine &apos;{machine}&apos;.</source>
        <translation>El trabajo «{job}» no puede usar la máquina «{machine}».</translation>
    </message>
    <message>
        <source>No machine of stage &apos;{stage}&apos; can take job &apos;{job}&apos; after the work that it has by then.</source>
        <translation>Ninguna máquina de la etapa «{stage}» puede tomar el trabajo «{job}» después de lo que ya tiene.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; may not be the first on machine &apos;{machine}&apos;.</source>
        <translation>El trabajo «{job}» no puede ser el primero en la máquina «{machine}».</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; may not directly follow &apos;{other}&apos; on machine &apos;{machine}&apos;.</source>
        <translation>El trabajo «{job}» no puede ir justo después de «{other}» en la máquina «{machine}».</translation>
    </message>
    <message>
        <source>&apos;{tool}&apos; would have to stay on &apos;{machine}&apos; from job &apos;{other}&apos; to &apos;{job}&apos;, but is needed elsewhere.</source>
        <translation>«{tool}» tendría que quedarse en «{machine}» entre «{other}» y «{job}», pero se necesita en otro lugar.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; would wait longer than {limit} between &apos;{stage}&apos; and &apos;{next}&apos;.</source>
        <translation>El trabajo «{job}» esperaría más de {limit} entre «{stage}» y «{next}».</translation>
    </message>
    <message>
        <source>The plan has job &apos;{job}&apos; at stage &apos;{stage}&apos; before it can be there.</source>
        <translation>El plan tiene el trabajo «{job}» en la etapa «{stage}» antes de que pueda llegar.</translation>
    </message>
    <message>
        <source>The plan is for other stages or machines than the shop has.</source>
        <translation>El plan es para etapas o máquinas distintas de las del taller.</translation>
    </message>
    <message>
        <source>The plan does not have a start for each operation.</source>
        <translation>El plan no tiene un inicio para cada operación.</translation>
    </message>
    <message>
        <source>The plan does not hold each job of stage &apos;{stage}&apos; exactly once.</source>
        <translation>El plan no contiene exactamente una vez cada trabajo de la etapa «{stage}».</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a date. Write it like 4 Jan 2027 14:30, or 2027-01-04.</source>
        <translation>«{text}» no es una fecha. Escríbala así: 4 ene 2027 14:30, o 2027-01-04.</translation>
    </message>
    <message>
        <source>The old order no longer keeps to the shop&apos;s rules, so it was changed.</source>
        <translation>El orden anterior ya no cumple las reglas del taller, así que se cambió.</translation>
    </message>
    <message>
        <source>{job} on {machine}</source>
        <translation>{job} en {machine}</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>y {count} más</translation>
    </message>
    <message>
        <source>Tardiness stays at {total}.</source>
        <translation>La tardanza sigue en {total}.</translation>
    </message>
    <message>
        <source>Tardiness rises by {change}, to {total}.</source>
        <translation>La tardanza sube {change}, a {total}.</translation>
    </message>
    <message>
        <source>Tardiness falls by {change}, to {total}.</source>
        <translation>La tardanza baja {change}, a {total}.</translation>
    </message>
    <message>
        <source>With weights: {new} instead of {old}.</source>
        <translation>Con pesos: {new} en lugar de {old}.</translation>
    </message>
    <message>
        <source>Late jobs: {new} instead of {old}.</source>
        <translation>Trabajos atrasados: {new} en lugar de {old}.</translation>
    </message>
    <message>
        <source>{job} is late by {time}.</source>
        <translation>{job} se atrasa {time}.</translation>
    </message>
    <message>
        <source>{job} is on time.</source>
        <translation>{job} está a tiempo.</translation>
    </message>
    <message>
        <source>No better plan was found, so every machine keeps its queue.</source>
        <translation>No se encontró un plan mejor, así que cada máquina conserva su cola.</translation>
    </message>
    <message>
        <source>{goal}: {new}, against {old} without the search. Jobs that change place: {count}.</source>
        <translation>{goal}: {new}, frente a {old} sin la búsqueda. Trabajos que cambian de lugar: {count}.</translation>
    </message>
    <message>
        <source>The order needs a time at one stage at least.</source>
        <translation>El pedido necesita un tiempo al menos en una etapa.</translation>
    </message>
    <message>
        <source>An earlier order was named &apos;{name}&apos;. Choose another name.</source>
        <translation>Un pedido anterior se llamaba «{name}». Elija otro nombre.</translation>
    </message>
    <message>
        <source>Now, {now}, is before the plan&apos;s start, {start}.</source>
        <translation>Ahora, {now}, es anterior al inicio del plan, {start}.</translation>
    </message>
    <message>
        <source>Now, {now}, is before the last replan, {known}. To go back, undo that replan.</source>
        <translation>Ahora, {now}, es anterior a la última replanificación, {known}. Para volver atrás, deshágala.</translation>
    </message>
    <message>
        <source>{job} started on {machine} at {start}, before Now, so it cannot be moved.</source>
        <translation>{job} empezó en {machine} ({start}) antes de Ahora, así que no se puede mover.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a known status. Write not started, running, paused or finished.</source>
        <translation>«{text}» no es un estado conocido. Escriba sin empezar, en curso, en pausa o terminado.</translation>
    </message>
    <message>
        <source>The part that is done must be between 0% and 100%.</source>
        <translation>La parte hecha debe estar entre 0 % y 100 %.</translation>
    </message>
    <message>
        <source>{left} are reported as left, but {job} is for only {quantity}.</source>
        <translation>Se informa que faltan {left}, pero {job} es solo de {quantity}.</translation>
    </message>
    <message>
        <source>In column &apos;{column}&apos;, 1 was read as 100%.</source>
        <translation>En la columna «{column}», 1 se leyó como 100 %.</translation>
    </message>
    <message>
        <source>A reported time without a date was read as the last such time before now.</source>
        <translation>Una hora informada sin fecha se leyó como la última vez que fue esa hora.</translation>
    </message>
    <message>
        <source>The quantity that is done may not be negative.</source>
        <translation>La cantidad hecha no puede ser negativa.</translation>
    </message>
    <message>
        <source>{job} has no quantity. Give it one, or report a percentage.</source>
        <translation>{job} no tiene cantidad. Indíquela o informe un porcentaje.</translation>
    </message>
    <message>
        <source>{done} are reported as done, but {job} is for only {quantity}.</source>
        <translation>Se informan {done} como hechos, pero {job} es solo de {quantity}.</translation>
    </message>
    <message>
        <source>The end, {end}, is before the start, {start}.</source>
        <translation>El fin, {end}, es anterior al inicio, {start}.</translation>
    </message>
    <message>
        <source>The end, {time}, is after now, {now}.</source>
        <translation>El fin, {time}, es posterior a ahora, {now}.</translation>
    </message>
    <message>
        <source>The start, {time}, is after now, {now}.</source>
        <translation>El inicio, {time}, es posterior a ahora, {now}.</translation>
    </message>
    <message>
        <source>{job} does not go through {stage}.</source>
        <translation>{job} no pasa por {stage}.</translation>
    </message>
    <message>
        <source>{job} may not use {machine}.</source>
        <translation>{job} no puede usar {machine}.</translation>
    </message>
    <message>
        <source>There is no room before {job}, which is pinned.</source>
        <translation>No hay espacio antes de {job}, que está fijado.</translation>
    </message>
    <message>
        <source>{job} stays ahead, to reach a later stage where it is pinned.</source>
        <translation>{job} sigue delante, para llegar a una etapa posterior donde está fijado.</translation>
    </message>
    <message>
        <source>It cannot start sooner: {name} is not there.</source>
        <translation>No puede empezar antes: {name} no está.</translation>
    </message>
    <message>
        <source>It cannot start sooner: {name} is in use elsewhere.</source>
        <translation>No puede empezar antes: {name} está en otra tarea.</translation>
    </message>
    <message>
        <source>It cannot start sooner: it would run out of pieces from the stage before.</source>
        <translation>No puede empezar antes: se quedaría sin piezas de la etapa anterior.</translation>
    </message>
    <message>
        <source>It cannot start sooner: the job would wait too long for its next stage.</source>
        <translation>No puede empezar antes: el trabajo esperaría demasiado su siguiente etapa.</translation>
    </message>
    <message>
        <source>It cannot start sooner: the job reaches {stage} only at {arrival}.</source>
        <translation>No puede empezar antes de que el trabajo llegue a {stage}: {arrival}.</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Recomendado</translation>
    </message>
    <message>
        <source>Finds the best plan it can in the time that you give it.</source>
        <translation>Encuentra el mejor plan posible en el tiempo que se le dé.</translation>
    </message>
    <message>
        <source>EDD</source>
        <translation>EDD</translation>
    </message>
    <message>
        <source>Earliest due date first.</source>
        <translation>Primero la entrega más próxima.</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Slack</translation>
    </message>
    <message>
        <source>Least time to spare first: due date minus processing time.</source>
        <translation>Primero la menor holgura: fecha de entrega menos tiempo de proceso.</translation>
    </message>
    <message>
        <source>Basic GA</source>
        <translation>AG_Básico</translation>
    </message>
    <message>
        <source>Genetic algorithm from random job orders.</source>
        <translation>Algoritmo genético a partir de secuencias aleatorias.</translation>
    </message>
    <message>
        <source>GA from EDD</source>
        <translation>AG_EDD</translation>
    </message>
    <message>
        <source>Genetic algorithm from small changes to the EDD order.</source>
        <translation>Algoritmo genético a partir de una vecindad de la secuencia EDD.</translation>
    </message>
    <message>
        <source>GA from Slack</source>
        <translation>AG_Slack</translation>
    </message>
    <message>
        <source>Genetic algorithm from small changes to the Slack order.</source>
        <translation>Algoritmo genético a partir de una vecindad de la secuencia Slack.</translation>
    </message>
    <message>
        <source>SPT</source>
        <translation>SPT</translation>
    </message>
    <message>
        <source>Shortest total processing time first.</source>
        <translation>Primero el menor tiempo total de proceso.</translation>
    </message>
    <message>
        <source>WSPT</source>
        <translation>WSPT</translation>
    </message>
    <message>
        <source>Least processing time per unit of weight first.</source>
        <translation>Primero el menor tiempo de proceso por unidad de peso.</translation>
    </message>
    <message>
        <source>Critical ratio</source>
        <translation>Razón crítica</translation>
    </message>
    <message>
        <source>Lowest ratio of time left to processing time first.</source>
        <translation>Primero la menor razón entre el tiempo restante y el de proceso.</translation>
    </message>
    <message>
        <source>ATCS</source>
        <translation>ATCS</translation>
    </message>
    <message>
        <source>The jobs in an order that was given.</source>
        <translation>Los trabajos en un orden dado.</translation>
    </message>
    <message>
        <source>The setting &apos;{name}&apos; must be one of: {choices}.</source>
        <translation>El parámetro «{name}» debe ser uno de estos: {choices}.</translation>
    </message>
    <message>
        <source>The setting &apos;{name}&apos; must be a number, {low} or more.</source>
        <translation>El parámetro «{name}» debe ser un número, {low} o más.</translation>
    </message>
    <message>
        <source>The setting &apos;{name}&apos; must be a whole number from {low} to {high:,}.</source>
        <translation>El parámetro «{name}» debe ser un número entero de {low} a {high:,}.</translation>
    </message>
    <message>
        <source>The setting &apos;{name}&apos; must be a number from {low} to {high:,}.</source>
        <translation>El parámetro «{name}» debe ser un número de {low} a {high:,}.</translation>
    </message>
    <message>
        <source>A given order is evaluated, not searched for. Choose a method.</source>
        <translation>Un orden dado se evalúa, no se busca. Elija un método.</translation>
    </message>
    <message>
        <source>The sequence names unknown jobs: {jobs}.</source>
        <translation>La secuencia nombra trabajos desconocidos: {jobs}.</translation>
    </message>
    <message>
        <source>The sequence repeats jobs: {jobs}.</source>
        <translation>La secuencia repite trabajos: {jobs}.</translation>
    </message>
    <message>
        <source>The sequence leaves out jobs: {jobs}.</source>
        <translation>La secuencia omite trabajos: {jobs}.</translation>
    </message>
    <message>
        <source>In this shop each job is placed whole, so all stages take the jobs in the same order.</source>
        <translation>En este taller cada trabajo se coloca entero, así que todas las etapas usan el mismo orden.</translation>
    </message>
    <message>
        <source>This method&apos;s job order cannot keep to all the shop&apos;s rules, so it was adjusted.</source>
        <translation>El orden de este método no cumple todas las reglas del taller, así que se ajustó.</translation>
    </message>
    <message>
        <source>A study needs from 1 to {most} replicas.</source>
        <translation>Un estudio necesita de 1 a {most} réplicas.</translation>
    </message>
    <message>
        <source>Each run of a study needs a work budget and one thread.</source>
        <translation>Cada ejecución de un estudio necesita un límite de esfuerzo y un solo hilo.</translation>
    </message>
    <message>
        <source>This study has {count:,} runs, and the limit is {most:,}. Use fewer replicas.</source>
        <translation>Este estudio tiene {count:,} ejecuciones, y el límite es {most:,}. Use menos réplicas.</translation>
    </message>
    <message>
        <source>Choose at least one method, and each only once.</source>
        <translation>Elija al menos un método, y cada uno una sola vez.</translation>
    </message>
    <message>
        <source>The method &apos;{name}&apos; is unknown. Choose from: {choices}.</source>
        <translation>El método «{name}» es desconocido. Elija entre: {choices}.</translation>
    </message>
    <message>
        <source>None of the chosen methods uses the setting &apos;{name}&apos;, so varying it would change nothing.</source>
        <translation>Ninguno de los métodos elegidos usa el parámetro «{name}», así que variarlo no cambiaría nada.</translation>
    </message>
    <message>
        <source>Figure 6: DRI without IP</source>
        <translation>Figura 6: DRI sin IP</translation>
    </message>
    <message>
        <source>Figure 11: DRI with IP</source>
        <translation>Figura 11: DRI con IP</translation>
    </message>
    <message>
        <source>DRI %, lower is better</source>
        <translation>DRI %, menor es mejor</translation>
    </message>
    <message>
        <source>{first} against {second}</source>
        <translation>{first} frente a {second}</translation>
    </message>
    <message>
        <source>Figure {number}: {title}</source>
        <translation>Figura {number}: {title}</translation>
    </message>
    <message>
        <source>Replica</source>
        <translation>Réplica</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instancia</translation>
    </message>
    <message>
        <source>{goal}. Mean difference: {difference}; p: {p}</source>
        <translation>{goal}. Diferencia media: {difference}; p: {p}</translation>
    </message>
    <message>
        <source>{goal} minus the method&apos;s mean on that instance</source>
        <translation>{goal} menos la media del método en esa instancia</translation>
    </message>
    <message>
        <source>Spread over replicas</source>
        <translation>Dispersión entre réplicas</translation>
    </message>
    <message>
        <source>Spread over replicas on instance {name}</source>
        <translation>Dispersión entre réplicas en la instancia {name}</translation>
    </message>
    <message>
        <source>Run times</source>
        <translation>Tiempos de cómputo</translation>
    </message>
    <message>
        <source>Milliseconds per run</source>
        <translation>Milisegundos por ejecución</translation>
    </message>
    <message>
        <source>{path} holds a study with other instances, methods or settings. Choose another folder.</source>
        <translation>{path} contiene un estudio con otras instancias, métodos o parámetros. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>study-{number}</source>
        <translation>estudio-{number}</translation>
    </message>
    <message>
        <source>It is a file, not a folder.</source>
        <translation>Es un archivo, no una carpeta.</translation>
    </message>
    <message>
        <source>{path} already exists, and the study would replace it. Choose another folder.</source>
        <translation>{path} ya existe, y el estudio lo reemplazaría. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>A problem needs at least one job and one stage.</source>
        <translation>Un problema necesita al menos un trabajo y una etapa.</translation>
    </message>
    <message>
        <source>The seed may not be negative, and the slack must be from 0 to 100.</source>
        <translation>La semilla no puede ser negativa, y la holgura debe estar entre 0 y 100.</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>máquinas</translation>
    </message>
    <message>
        <source>processing times</source>
        <translation>tiempos de proceso</translation>
    </message>
    <message>
        <source>setup times</source>
        <translation>tiempos de preparación</translation>
    </message>
    <message>
        <source>{jobs} jobs × {stages} stages, seed {seed}</source>
        <translation>{jobs} trabajos × {stages} etapas, semilla {seed}</translation>
    </message>
    <message>
        <source>A study needs from 1 to {most} instances.</source>
        <translation>Un estudio necesita de 1 a {most} instancias.</translation>
    </message>
    <message>
        <source>{path}: This folder holds no problem files.</source>
        <translation>{path}: Esta carpeta no contiene archivos de problemas.</translation>
    </message>
    <message>
        <source>Generation 0. A row is a chromosome, the best on top; a job is darker the earlier it is due. On the left each row is one swap away from the rule&apos;s order. On the right they are random.</source>
        <translation>Generación 0. Cada fila es un cromosoma, con el mejor arriba; un trabajo es más oscuro cuanto antes se entrega. A la izquierda, cada fila está a un intercambio del orden de la regla. A la derecha son aleatorias.</translation>
    </message>
    <message>
        <source>Generation {number}. Different chromosomes: {seeded} on the left and {random} on the right. A column of one colour means that the whole population agrees on that position.</source>
        <translation>Generación {number}. Cromosomas distintos: {seeded} a la izquierda y {random} a la derecha. Una columna de un solo color indica que toda la población coincide en esa posición.</translation>
    </message>
    <message>
        <source>IP takes the GA&apos;s best chromosome, tries each pair of positions, and keeps every swap that helps.</source>
        <translation>IP toma el mejor cromosoma del AG, prueba cada par de posiciones y conserva todo intercambio que mejora.</translation>
    </message>
    <message>
        <source>No swap improves either answer. To see IP at work, give the GA a smaller population or fewer generations.</source>
        <translation>Ningún intercambio mejora las soluciones. Para ver a IP en acción, dé al AG menos población o menos generaciones.</translation>
    </message>
    <message>
        <source>{method}: IP would go on for too long to show. Swaps until here: {swaps}.</source>
        <translation>{method}: IP seguiría demasiado tiempo para mostrarlo. Intercambios hasta aquí: {swaps}.</translation>
    </message>
    <message>
        <source>{method}: IP has tried each pair once, and ends. Swaps kept: {swaps}.</source>
        <translation>{method}: IP probó cada par una vez y termina. Intercambios conservados: {swaps}.</translation>
    </message>
    <message>
        <source>{method}: no swap helps any more, so IP ends. Swaps kept: {swaps}.</source>
        <translation>{method}: ya ningún intercambio mejora, así que IP termina. Intercambios conservados: {swaps}.</translation>
    </message>
    <message>
        <source>{method}: try {tried} swaps {first} and {second} (positions {low} and {high}): {before} → {after}.</source>
        <translation>{method}: el intento {tried} intercambia {first} y {second} (posiciones {low} y {high}): {before} → {after}.</translation>
    </message>
    <message>
        <source>Stage by stage, the decoder takes the jobs in turn and puts each where it finishes first.</source>
        <translation>Etapa por etapa, el decodificador toma los trabajos en orden y pone cada uno donde termina primero.</translation>
    </message>
    <message>
        <source>This order gives no plan. {reason} Try another, or add working hours in the main window.</source>
        <translation>Este orden no da ningún plan. {reason} Pruebe otro, o amplíe el horario en la ventana principal.</translation>
    </message>
    <message>
        <source>{goal}: {cost}. Late jobs: {late}. Drag a gene to try another order, or play to see each choice.</source>
        <translation>{goal}: {cost}. Trabajos atrasados: {late}. Arrastre un gen para probar otro orden, o reproduzca para ver cada decisión.</translation>
    </message>
    <message>
        <source>{job} reaches {stage} at {arrival}. Only {machine} can take it, and finishes it at {end}.</source>
        <translation>{job} llega a {stage} en {arrival}. Solo {machine} puede tomarlo, y lo termina en {end}.</translation>
    </message>
    <message>
        <source>{job} reaches {stage} at {arrival}. Machines tie at {end}, so the first of them wins: {machine}.</source>
        <translation>{job} llega a {stage} en {arrival}. Las máquinas empatan en {end}, así que gana la primera: {machine}.</translation>
    </message>
    <message>
        <source>{job} reaches {stage} at {arrival}. {machine} wins: it finishes the job first, at {end}.</source>
        <translation>{job} llega a {stage} en {arrival}. Gana {machine}: es la que lo termina primero, en {end}.</translation>
    </message>
    <message>
        <source>The job waits for a setup of {setup}.</source>
        <translation>El trabajo espera una preparación de {setup}.</translation>
    </message>
    <message>
        <source>The setup of {setup} begins before the job arrives.</source>
        <translation>La preparación de {setup} empieza antes de que llegue el trabajo.</translation>
    </message>
    <message>
        <source>The setup of {setup} is done before the job arrives.</source>
        <translation>La preparación de {setup} termina antes de que llegue el trabajo.</translation>
    </message>
    <message>
        <source>Due at {due}, it is {late} late.</source>
        <translation>Con entrega en {due}, su tardanza es {late}.</translation>
    </message>
    <message>
        <source>Due at {due}, it is on time.</source>
        <translation>Con entrega en {due}, está a tiempo.</translation>
    </message>
    <message>
        <source>Tardiness</source>
        <translation>Tardanza</translation>
    </message>
    <message>
        <source>no plan</source>
        <translation>sin plan</translation>
    </message>
    <message>
        <source>Generation {number}. A better chromosome has a higher fitness, and so a wider slice of the wheel from which parents are drawn.</source>
        <translation>Generación {number}. Un cromosoma mejor tiene mayor aptitud y, por tanto, un sector más ancho de la ruleta con que se eligen los padres.</translation>
    </message>
    <message>
        <source>The elite passes on unchanged: no. {numbers}.</source>
        <translation>La élite pasa sin cambios: n.º {numbers}.</translation>
    </message>
    <message>
        <source>Pair {pair} of {pairs}. The wheel is spun twice, and draws no. {first} both times.</source>
        <translation>Pareja {pair} de {pairs}. La ruleta gira dos veces, y en ambas sale el n.º {first}.</translation>
    </message>
    <message>
        <source>Pair {pair} of {pairs}. The wheel is spun twice, and draws no. {first} and no. {second}.</source>
        <translation>Pareja {pair} de {pairs}. La ruleta gira dos veces, y salen el n.º {first} y el n.º {second}.</translation>
    </message>
    <message>
        <source>The children replace their parents as generation {number}. The best was {before} and is now {after}.</source>
        <translation>Los hijos reemplazan a sus padres y forman la generación {number}. El mejor era {before} y ahora es {after}.</translation>
    </message>
    <message>
        <source>There is no crossover this time: the children are copies of their parents.</source>
        <translation>Esta vez no hay cruzamiento: los hijos son copias de sus padres.</translation>
    </message>
    <message>
        <source>{crossover} cuts both parents after positions {low} and {high}.</source>
        <translation>{crossover} corta ambos padres tras las posiciones {low} y {high}.</translation>
    </message>
    <message>
        <source>Child {child} takes the middle section of parent {mate}. The two sections, gene by gene, are the mapping.</source>
        <translation>El hijo {child} toma la sección central del padre {mate}. Las dos secciones, gen a gen, forman la correspondencia.</translation>
    </message>
    <message>
        <source>Parent {child}&apos;s outer genes stay in place, unless the child has them already.</source>
        <translation>Los genes exteriores del padre {child} quedan en su lugar, salvo que el hijo ya los tenga.</translation>
    </message>
    <message>
        <source>Position {position} would repeat {duplicate}. The mapping leads {chain}, so it gets {gene}.</source>
        <translation>La posición {position} repetiría {duplicate}. La correspondencia lleva {chain}, así que recibe {gene}.</translation>
    </message>
    <message>
        <source>The other repeated genes are replaced through the mapping in the same way.</source>
        <translation>Los demás genes repetidos se reemplazan del mismo modo, según la correspondencia.</translation>
    </message>
    <message>
        <source>Child {child} keeps the middle section of parent {child}. Its other genes come in the order of parent {mate}, read from the second cut and wrapping round.</source>
        <translation>El hijo {child} conserva la sección central del padre {child}. Sus otros genes siguen el orden del padre {mate}, leído en círculo desde el segundo corte.</translation>
    </message>
    <message>
        <source>The next gene of parent {mate} that the child lacks is {gene}. It goes to position {position}.</source>
        <translation>El siguiente gen del padre {mate} que le falta al hijo es {gene}. Va a la posición {position}.</translation>
    </message>
    <message>
        <source>The other genes follow in the same way.</source>
        <translation>Los demás genes siguen del mismo modo.</translation>
    </message>
    <message>
        <source>Child {child} mutates: positions {first} and {second} swap.</source>
        <translation>El hijo {child} muta: se intercambian las posiciones {first} y {second}.</translation>
    </message>
    <message>
        <source>{goal} after decoding: {costs}.</source>
        <translation>{goal} tras decodificar: {costs}.</translation>
    </message>
    <message>
        <source>There is no mutation this time.</source>
        <translation>Esta vez no hay mutación.</translation>
    </message>
    <message>
        <source>default</source>
        <translation>predeterminados</translation>
    </message>
    <message>
        <source>Instances: {instances}. Replicas: {replicas}. Seed: {seed}. Settings: {settings}.</source>
        <translation>Instancias: {instances}. Réplicas: {replicas}. Semilla: {seed}. Parámetros: {settings}.</translation>
    </message>
    <message>
        <source>Table 1: without IP</source>
        <translation>Tabla 1: sin IP</translation>
    </message>
    <message>
        <source>Table 2: with IP</source>
        <translation>Tabla 2: con IP</translation>
    </message>
    <message>
        <source>DRI %</source>
        <translation>DRI %</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalo 95 %</translation>
    </message>
    <message>
        <source>Paper&apos;s DRI %</source>
        <translation>DRI % artículo</translation>
    </message>
    <message>
        <source>Wins %</source>
        <translation>Mejor %</translation>
    </message>
    <message>
        <source>Paper&apos;s wins %</source>
        <translation>Mejor % artículo</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>On each instance, DRI is 0 for the best method in the table and 100 for the worst. Wins is a method&apos;s share of all first places, ties included. Mean: {goal} per instance.</source>
        <translation>En cada instancia, el DRI es 0 para el mejor método de la tabla y 100 para el peor. Mejor % es la parte de los primeros lugares que logra un método, empates incluidos. Media: {goal} por instancia.</translation>
    </message>
    <message>
        <source>No job has a due date, so all methods tie at 0. Choose another goal, such as the makespan.</source>
        <translation>Ningún trabajo tiene fecha de entrega, así que todos los métodos empatan en 0. Elija otro objetivo, como el makespan.</translation>
    </message>
    <message>
        <source>The paper had other methods or another goal, so its values are only a rough guide here.</source>
        <translation>El artículo usó otros métodos u otro objetivo, así que aquí sus valores son solo orientativos.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>Mean A − B</source>
        <translation>Media A − B</translation>
    </message>
    <message>
        <source>A won / tied / lost</source>
        <translation>A gana / empata / pierde</translation>
    </message>
    <message>
        <source>With one instance, the pairs are its replicas, and a finding holds for this instance only.</source>
        <translation>Con una sola instancia, los pares son sus réplicas, y la conclusión vale solo para ella.</translation>
    </message>
    <message>
        <source>The pairs are the instances, each with its mean over the replicas.</source>
        <translation>Los pares son las instancias, cada una con su media de las réplicas.</translation>
    </message>
    <message>
        <source>The finding follows p: Wilcoxon&apos;s signed-rank test at 5%, with Holm&apos;s correction for making many comparisons. The interval is Student&apos;s, for that comparison alone.</source>
        <translation>La conclusión depende de p: prueba de rangos con signo de Wilcoxon al 5 %, con la corrección de Holm por comparaciones múltiples. El intervalo es el de Student, para esa sola comparación.</translation>
    </message>
    <message>
        <source>Paired comparisons</source>
        <translation>Comparaciones pareadas</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Peor</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Desviación estándar</translation>
    </message>
    <message>
        <source>{goal} over the replicas of an instance, averaged over the instances. A rule has one result only.</source>
        <translation>{goal} en las réplicas de una instancia, promediada sobre las instancias. Una regla tiene un solo resultado.</translation>
    </message>
    <message>
        <source>{goal} over the replicas of this instance. A rule has one result only.</source>
        <translation>{goal} en las réplicas de esta instancia. Una regla tiene un solo resultado.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>Mean ms</source>
        <translation>Media ms</translation>
    </message>
    <message>
        <source>Longest ms</source>
        <translation>Máximo ms</translation>
    </message>
    <message>
        <source>Paper&apos;s ms</source>
        <translation>Artículo ms</translation>
    </message>
    <message>
        <source>Clock time of one run on one core; with IP, it includes the search before. The paper gives round figures, from a dual-core Pentium.</source>
        <translation>Tiempo real de una ejecución en un núcleo; con IP incluye la búsqueda previa. El artículo da cifras redondas, de un Pentium de doble núcleo.</translation>
    </message>
    <message>
        <source>{done} of {total} runs</source>
        <translation>{done} de {total} ejecuciones</translation>
    </message>
    <message>
        <source>{done} of {total} runs, about {time} left</source>
        <translation>{done} de {total} ejecuciones, faltan aprox. {time}</translation>
    </message>
    <message>
        <source>A is better</source>
        <translation>A es mejor</translation>
    </message>
    <message>
        <source>B is better</source>
        <translation>B es mejor</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} a {high}</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>Cruzamiento</translation>
    </message>
    <message>
        <source>PMX</source>
        <translation>PMX</translation>
    </message>
    <message>
        <source>OX</source>
        <translation>OX</translation>
    </message>
    <message>
        <source>Elite</source>
        <translation>Élite</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Aptitud</translation>
    </message>
    <message>
        <source>inverse fitness</source>
        <translation>aptitud inversa</translation>
    </message>
    <message>
        <source>window fitness</source>
        <translation>aptitud por ventana</translation>
    </message>
    <message>
        <source>rank fitness</source>
        <translation>aptitud por rango</translation>
    </message>
    <message>
        <source>Later stages</source>
        <translation>Etapas siguientes</translation>
    </message>
    <message>
        <source>same order</source>
        <translation>mismo orden</translation>
    </message>
    <message>
        <source>arrival order</source>
        <translation>orden de llegada</translation>
    </message>
    <message>
        <source>Depth of IP</source>
        <translation>Profundidad de IP</translation>
    </message>
    <message>
        <source>all passes</source>
        <translation>todas las pasadas</translation>
    </message>
    <message>
        <source>one pass</source>
        <translation>una pasada</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generaciones</translation>
    </message>
    <message>
        <source>Crossover chance</source>
        <translation>Prob. de cruzamiento</translation>
    </message>
    <message>
        <source>Mutation chance</source>
        <translation>Prob. de mutación</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>Give from 2 to {most} different values to compare.</source>
        <translation>Indique de 2 a {most} valores distintos para comparar.</translation>
    </message>
    <message>
        <source>The setting &apos;{name}&apos; cannot be varied. Choose one of: {choices}.</source>
        <translation>El parámetro «{name}» no se puede variar. Elija uno de estos: {choices}.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a value of this setting. Write values such as: {choices}.</source>
        <translation>«{text}» no es un valor de este parámetro. Escriba valores como: {choices}.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Rep&amp;lan…</source>
        <translation>Rep&amp;lanificar…</translation>
    </message>
    <message>
        <source>Move Now forward, and enter progress, a breakdown or a rush order</source>
        <translation>Adelantar Ahora, y anotar el avance, una avería o un pedido urgente</translation>
    </message>
    <message>
        <source>Report pro&amp;gress…</source>
        <translation>Informar del a&amp;vance…</translation>
    </message>
    <message>
        <source>When can we &amp;deliver?</source>
        <translation>¿Cuándo po&amp;demos entregar?</translation>
    </message>
    <message>
        <source>Find the earliest date for a new order, and what an earlier one would cost.</source>
        <translation>Busque la primera fecha para un pedido nuevo, y lo que costaría adelantarla.</translation>
    </message>
    <message>
        <source>&amp;Improve the rest</source>
        <translation>&amp;Mejorar el resto</translation>
    </message>
    <message>
        <source>Search from this plan, leaving what is pinned where it is</source>
        <translation>Buscar a partir de este plan, dejando lo fijado donde está</translation>
    </message>
    <message>
        <source>Pin {what}</source>
        <translation>Fijar {what}</translation>
    </message>
    <message>
        <source>Do {job} first</source>
        <translation>Hacer {job} primero</translation>
    </message>
    <message>
        <source>Replan at {time}</source>
        <translation>Replanificar en {time}</translation>
    </message>
    <message>
        <source>Shift the plan at {time}</source>
        <translation>Desplazar el plan en {time}</translation>
    </message>
    <message>
        <source>Move Now to {time}</source>
        <translation>Mover Ahora a {time}</translation>
    </message>
    <message>
        <source>several operations</source>
        <translation>varias operaciones</translation>
    </message>
    <message>
        <source>{job} at {stage}</source>
        <translation>{job} en {stage}</translation>
    </message>
    <message>
        <source>&amp;Why late?</source>
        <translation>¿Por &amp;qué se atrasa?</translation>
    </message>
    <message>
        <source>&amp;Where does its time go?</source>
        <translation>¿En &amp;qué se va su tiempo?</translation>
    </message>
    <message>
        <source>Move &amp;earlier</source>
        <translation>A&amp;delantar</translation>
    </message>
    <message>
        <source>Move &amp;later</source>
        <translation>&amp;Posponer</translation>
    </message>
    <message>
        <source>Move to m&amp;achine</source>
        <translation>Mover a la &amp;máquina</translation>
    </message>
    <message>
        <source>&amp;Move to a time…</source>
        <translation>Mover a una &amp;hora…</translation>
    </message>
    <message>
        <source>Do this job &amp;first</source>
        <translation>Hacer este trabajo p&amp;rimero</translation>
    </message>
    <message>
        <source>&amp;Pin this operation</source>
        <translation>&amp;Fijar esta operación</translation>
    </message>
    <message>
        <source>Pin the whole &amp;job</source>
        <translation>Fijar todo el &amp;trabajo</translation>
    </message>
    <message>
        <source>Pin everything &amp;before {time}</source>
        <translation>Fijar todo lo a&amp;nterior a {time}</translation>
    </message>
    <message>
        <source>Move &amp;Now to {time}</source>
        <translation>Mover &amp;Ahora a {time}</translation>
    </message>
    <message>
        <source>{machine} is &amp;down…</source>
        <translation>{machine} &amp;está parada…</translation>
    </message>
    <message>
        <source>Report pro&amp;gress</source>
        <translation>Informar del a&amp;vance</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Esc cancela.</translation>
    </message>
    <message>
        <source>This is {job} at {stage}. It can go only to a machine of that stage.</source>
        <translation>Es {job} en {stage}. Solo puede ir a una máquina de esa etapa.</translation>
    </message>
    <message>
        <source>A machine is &amp;down</source>
        <translation>Una máquina está &amp;parada</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Durante</translation>
    </message>
    <message>
        <source>Until {end}. A job on it pauses.</source>
        <translation>Hasta {end}. El trabajo en curso se pausa.</translation>
    </message>
    <message>
        <source>Until {end}. A job on it starts over.</source>
        <translation>Hasta {end}. El trabajo en curso empieza de nuevo.</translation>
    </message>
    <message>
        <source>A &amp;rush order came in</source>
        <translation>Llegó un pedido &amp;urgente</translation>
    </message>
    <message>
        <source>Rush</source>
        <translation>Urgente</translation>
    </message>
    <message>
        <source>Copy from</source>
        <translation>Copiar de</translation>
    </message>
    <message>
        <source>No other job</source>
        <translation>Ningún otro trabajo</translation>
    </message>
    <message>
        <source>Skips this stage</source>
        <translation>Omite esta etapa</translation>
    </message>
    <message>
        <source>Give a product and a quantity, or type the times.</source>
        <translation>Indique un producto y una cantidad, o escriba los tiempos.</translation>
    </message>
    <message>
        <source>Choose the family, which decides the setups.</source>
        <translation>Elija la familia, de la que dependen las preparaciones.</translation>
    </message>
    <message>
        <source>Choose a job to copy the setups from.</source>
        <translation>Elija un trabajo del que copiar las preparaciones.</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cuántos</translation>
    </message>
    <message>
        <source>0.5 lets one person tend two machines.</source>
        <translation>Con 0,5 una persona atiende dos máquinas.</translation>
    </message>
    <message>
        <source>Only these jobs</source>
        <translation>Solo estos trabajos</translation>
    </message>
    <message>
        <source>Only these families</source>
        <translation>Solo estas familias</translation>
    </message>
    <message>
        <source>Only these machines</source>
        <translation>Solo estas máquinas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponibles</translation>
    </message>
    <message>
        <source>How many there are at the same time.</source>
        <translation>Cuántos hay al mismo tiempo.</translation>
    </message>
    <message>
        <source>A person or tool needs a name.</source>
        <translation>Una persona o herramienta necesita un nombre.</translation>
    </message>
    <message>
        <source>A number of people or tools must be between {least} and {limit:,}.</source>
        <translation>El número de personas o herramientas debe estar entre {least} y {limit:,}.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>Move {job} at {stage}</source>
        <translation>Mover {job} en {stage}</translation>
    </message>
    <message>
        <source>Select the first bar in view</source>
        <translation>Seleccionar la primera barra visible</translation>
    </message>
    <message>
        <source>Next bar on the machine</source>
        <translation>Siguiente barra de la máquina</translation>
    </message>
    <message>
        <source>The job&apos;s next operation</source>
        <translation>Siguiente operación del trabajo</translation>
    </message>
    <message>
        <source>Move the bar later, then Enter</source>
        <translation>Posponer la barra, luego Intro</translation>
    </message>
    <message>
        <source>Move the bar to the next machine, then Enter</source>
        <translation>Pasar la barra a la siguiente máquina, luego Intro</translation>
    </message>
    <message>
        <source>Move to a machine and time</source>
        <translation>Mover a una máquina y hora</translation>
    </message>
    <message>
        <source>The bar&apos;s menu</source>
        <translation>Menú de la barra</translation>
    </message>
    <message>
        <source>The arrows move it, Enter drops it, Esc cancels.</source>
        <translation>Las flechas la mueven, Intro la coloca, Esc cancela.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>&amp;Update from today&apos;s files…</source>
        <translation>&amp;Actualizar con los archivos de hoy…</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Read today&apos;s orders and progress, and replan. You can also drop the files on this window.</source>
        <translation>Leer los pedidos y el avance de hoy, y replanificar. También puede soltar los archivos en esta ventana.</translation>
    </message>
    <message>
        <source>Replan</source>
        <translation>Replanificar</translation>
    </message>
    <message>
        <source>The plan stays as it was.</source>
        <translation>El plan queda como estaba.</translation>
    </message>
    <message>
        <source>It is &amp;now</source>
        <translation>&amp;Ahora es</translation>
    </message>
    <message>
        <source>Only &amp;shift the plan</source>
        <translation>Solo &amp;desplazar el plan</translation>
    </message>
    <message>
        <source>Keep the order on every machine, and only move the times.</source>
        <translation>Mantener el orden en cada máquina y mover solo las horas.</translation>
    </message>
    <message>
        <source>By the plan, operations finished: {finished}; running: {running}.</source>
        <translation>Según el plan, operaciones terminadas: {finished}; en marcha: {running}.</translation>
    </message>
    <message>
        <source>A search is running. Wait for it, or press Stop.</source>
        <translation>Hay una búsqueda en curso. Espere o pulse Detener.</translation>
    </message>
    <message>
        <source>There is no plan yet. Press Run to make one.</source>
        <translation>Aún no hay un plan. Pulse Ejecutar para crearlo.</translation>
    </message>
    <message>
        <source>The data has changed since this plan was made. Replan or run again first.</source>
        <translation>Los datos cambiaron desde que se hizo este plan. Replanifique o ejecute de nuevo primero.</translation>
    </message>
    <message>
        <source>Promise {job} for {date}</source>
        <translation>Prometer {job} para {date}</translation>
    </message>
    <message>
        <source>Improve the rest</source>
        <translation>Mejorar el resto</translation>
    </message>
    <message>
        <source>{machine}, {start} to {end}</source>
        <translation>{machine}, de {start} a {end}</translation>
    </message>
    <message>
        <source>The plan changed in the meantime. Try again.</source>
        <translation>El plan cambió mientras tanto. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Chromosome</source>
        <translation>Cromosoma</translation>
    </message>
    <message>
        <source>{job} arrives</source>
        <translation>llega {job}</translation>
    </message>
    <message>
        <source>Same order</source>
        <translation>Mismo orden</translation>
    </message>
    <message>
        <source>As they arrive</source>
        <translation>Según llegan</translation>
    </message>
    <message>
        <source>A random order</source>
        <translation>Un orden aleatorio</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>Su mejor orden</translation>
    </message>
    <message>
        <source>The GA&apos;s answer</source>
        <translation>La solución del AG</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>cannot</source>
        <translation>no puede</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Más…</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>A mano</translation>
    </message>
    <message>
        <source>Choose the parents, the cut points and the swap yourself.</source>
        <translation>Elija usted los padres, los puntos de corte y el intercambio.</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Generación</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Prob.</translation>
    </message>
    <message>
        <source>Type the parents, or click two in the table, and set the cut points. Then step through.</source>
        <translation>Escriba los padres, o haga clic en dos de la tabla, y elija los puntos de corte. Luego avance paso a paso.</translation>
    </message>
    <message>
        <source>Parent {number}</source>
        <translation>Padre {number}</translation>
    </message>
    <message>
        <source>Child 1 swaps positions</source>
        <translation>Hijo 1 intercambia</translation>
    </message>
    <message>
        <source>Cut after</source>
        <translation>Cortar tras</translation>
    </message>
    <message>
        <source>Position {position}: {job}</source>
        <translation>Posición {position}: {job}</translation>
    </message>
    <message>
        <source>Child {number}</source>
        <translation>Hijo {number}</translation>
    </message>
    <message>
        <source>Fill order: {genes}</source>
        <translation>Orden de llenado: {genes}</translation>
    </message>
    <message>
        <source>Mapping: {pairs}</source>
        <translation>Correspondencia: {pairs}</translation>
    </message>
    <message>
        <source>Parent {number} is no. {place}</source>
        <translation>Padre {number}: n.º {place}</translation>
    </message>
    <message>
        <source>Preparing the lesson. This takes a little while the first time, and for a large problem.</source>
        <translation>Preparando la lección. Tarda un poco la primera vez, y con un problema grande.</translation>
    </message>
    <message>
        <source>There are no jobs yet. Add some in the main window, or choose one of the examples.</source>
        <translation>Aún no hay trabajos. Agregue algunos en la ventana principal o elija un ejemplo.</translation>
    </message>
    <message>
        <source>Skip to IP</source>
        <translation>Saltar a IP</translation>
    </message>
    <message>
        <source>Go to the end of the GA, where pairwise interchange begins.</source>
        <translation>Ir al final del AG, donde empieza el intercambio de pares.</translation>
    </message>
    <message>
        <source>The share of positions at which two individuals differ, on average.</source>
        <translation>La proporción media de posiciones en que difieren dos individuos.</translation>
    </message>
    <message>
        <source>{method}: best {cost}, diversity {diversity}</source>
        <translation>{method}: mejor {cost}, diversidad {diversity}</translation>
    </message>
    <message>
        <source>{method} with IP: {cost}</source>
        <translation>{method}_BV: {cost}</translation>
    </message>
    <message>
        <source>best</source>
        <translation>mejor</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>{goal}, by swap</source>
        <translation>{goal}, por intercambio</translation>
    </message>
    <message>
        <source>Diversity in %, by generation</source>
        <translation>Diversidad en %, por generación</translation>
    </message>
    <message>
        <source>beaten</source>
        <translation>superado</translation>
    </message>
    <message>
        <source>matched</source>
        <translation>igualado</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generadas</translation>
    </message>
    <message>
        <source>The open problem</source>
        <translation>El problema abierto</translation>
    </message>
    <message>
        <source>My files…</source>
        <translation>Mis archivos…</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Como en el artículo</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Parámetros…</translation>
    </message>
    <message>
        <source>Settings (changed)…</source>
        <translation>Parámetros (cambiados)…</translation>
    </message>
    <message>
        <source>Choose the instances</source>
        <translation>Elegir las instancias</translation>
    </message>
    <message>
        <source>Projects and tables</source>
        <translation>Proyectos y tablas</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Leyendo los archivos…</translation>
    </message>
    <message>
        <source>My files ({count})…</source>
        <translation>Mis archivos ({count})…</translation>
    </message>
    <message>
        <source>Generated instances follow the paper: 30 jobs, and 5 stages of 1 to 5 machines.</source>
        <translation>Las instancias generadas siguen el artículo: 30 trabajos y 5 etapas de 1 a 5 máquinas.</translation>
    </message>
    <message>
        <source>How many instances to generate.</source>
        <translation>Cuántas instancias generar.</translation>
    </message>
    <message>
        <source>How many times each random method runs on each instance, with a new seed.</source>
        <translation>Cuántas veces se ejecuta cada método aleatorio en cada instancia, con otra semilla.</translation>
    </message>
    <message>
        <source>Run the methods with several values of one setting, such as PMX against OX.</source>
        <translation>Ejecutar los métodos con varios valores de un parámetro, como PMX frente a OX.</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instancias</translation>
    </message>
    <message>
        <source>Replicas</source>
        <translation>Réplicas</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Alone</source>
        <translation>Sin IP</translation>
    </message>
    <message>
        <source>With IP</source>
        <translation>Con IP</translation>
    </message>
    <message>
        <source>IP then swaps pairs of jobs for as long as that helps.</source>
        <translation>Después, la búsqueda en vecindad IP (_BV) intercambia pares de trabajos mientras eso mejore.</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>Show or hide the instances, methods and settings.</source>
        <translation>Mostrar u ocultar las instancias, los métodos y los parámetros.</translation>
    </message>
    <message>
        <source>Open study…</source>
        <translation>Abrir estudio…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Look at an exported study again, or resume it.</source>
        <translation>Volver a ver un estudio exportado, o reanudarlo.</translation>
    </message>
    <message>
        <source>Save every run, table and figure in a folder, with the seeds and settings.</source>
        <translation>Guardar en una carpeta todas las ejecuciones, tablas y figuras, con las semillas y los parámetros.</translation>
    </message>
    <message>
        <source>Preparing the instances…</source>
        <translation>Preparando las instancias…</translation>
    </message>
    <message>
        <source>The results of the last study have not been exported.</source>
        <translation>Los resultados del último estudio no se han exportado.</translation>
    </message>
    <message>
        <source>Quit without them</source>
        <translation>Salir sin ellos</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Reemplazarlos</translation>
    </message>
    <message>
        <source>Open the {name} of a study</source>
        <translation>Abrir el {name} de un estudio</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Estudios</translation>
    </message>
    <message>
        <source>Reading the study…</source>
        <translation>Leyendo el estudio…</translation>
    </message>
    <message>
        <source>Choose a folder for the study</source>
        <translation>Elegir una carpeta para el estudio</translation>
    </message>
    <message>
        <source>Writing the study…</source>
        <translation>Escribiendo el estudio…</translation>
    </message>
    <message>
        <source>The study is saved in {folder}.</source>
        <translation>El estudio se guardó en {folder}.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Run the study</source>
        <translation>Ejecutar el estudio</translation>
    </message>
    <message>
        <source>The tables appear as soon as the first replica is complete.</source>
        <translation>Las tablas aparecen en cuanto se completa la primera réplica.</translation>
    </message>
    <message>
        <source>Salazar and Sarzuri (2015) compared ten methods on 30 random shops, running each 30 times.

Press Run the study to repeat their experiment, and see your results beside theirs.</source>
        <translation>Salazar y Sarzuri (2015) compararon diez métodos en 30 talleres aleatorios, con 30 réplicas de cada uno.

Pulse Ejecutar el estudio para repetir su experimento y comparar los resultados.</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Deteniendo…</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Preparando…</translation>
    </message>
    <message>
        <source>Stopped. The results show {done} of {total} replicas.</source>
        <translation>Detenido. Los resultados muestran {done} de {total} réplicas.</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Este estudio</translation>
    </message>
    <message>
        <source>The paper</source>
        <translation>El artículo</translation>
    </message>
    <message>
        <source>Middle half, with the median</source>
        <translation>Mitad central, con la mediana</translation>
    </message>
    <message>
        <source>Best to worst</source>
        <translation>Del mejor al peor</translation>
    </message>
    <message>
        <source>{method}: best {best}, median {median}, worst {worst}</source>
        <translation>{method}: mejor {best}, mediana {median}, peor {worst}</translation>
    </message>
    <message>
        <source>Click a row to see its figure.</source>
        <translation>Haga clic en una fila para ver su figura.</translation>
    </message>
    <message>
        <source>Without IP</source>
        <translation>Sin IP</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>Comparaciones</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Copiar imagen</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Guardar imagen…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>Imagen SVG</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Guardar imagen</translation>
    </message>
    <message>
        <source>Copy table</source>
        <translation>Copiar tabla</translation>
    </message>
    <message>
        <source>How to read this table</source>
        <translation>Cómo leer esta tabla</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Al inicio</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Paso atrás</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>Al final</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Decoding</source>
        <translation>Decodificación</translation>
    </message>
    <message>
        <source>One generation</source>
        <translation>Una generación</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>La ejecución</translation>
    </message>
    <message>
        <source>Rerun the paper</source>
        <translation>Repetir el estudio</translation>
    </message>
    <message>
        <source>Leave the presentation</source>
        <translation>Salir de la presentación</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Presentar</translation>
    </message>
    <message>
        <source>What the replan changed</source>
        <translation>Qué cambió al replanificar</translation>
    </message>
    <message>
        <source>Next shift</source>
        <translation>Próximo turno</translation>
    </message>
    <message>
        <source>Old plan</source>
        <translation>Plan anterior</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Became late</source>
        <translation>Ahora atrasado</translation>
    </message>
    <message>
        <source>Still late</source>
        <translation>Sigue atrasado</translation>
    </message>
    <message>
        <source>On time again</source>
        <translation>De nuevo a tiempo</translation>
    </message>
    <message>
        <source>Became late: {count} ({jobs}).</source>
        <translation>Ahora atrasados: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Open an example in place of the problem.</source>
        <translation>Abrir un ejemplo en lugar del problema.</translation>
    </message>
    <message>
        <source>Full screen with large type, for a projector (F11). Esc leaves it.</source>
        <translation>Pantalla completa con letra grande, para un proyector (F11). Esc para salir.</translation>
    </message>
    <message>
        <source>Classroom</source>
        <translation>Aula</translation>
    </message>
    <message>
        <source>Remove run</source>
        <translation>Quitar ejecución</translation>
    </message>
    <message>
        <source>Rename run</source>
        <translation>Renombrar ejecución</translation>
    </message>
    <message>
        <source>Dates and times</source>
        <translation>Fechas y horas</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Use real dates and times</source>
        <translation>Usar fechas y horas reales</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>The plan starts</source>
        <translation>El plan empieza</translation>
    </message>
    <message>
        <source>Due dates and other dates stay</source>
        <translation>Las entregas y demás fechas se mantienen</translation>
    </message>
    <message>
        <source>They move with the start</source>
        <translation>Se mueven con el inicio</translation>
    </message>
    <message>
        <source>Numbers mean</source>
        <translation>Los números son</translation>
    </message>
    <message>
        <source>Durations stay as long as they are</source>
        <translation>Las duraciones se mantienen</translation>
    </message>
    <message>
        <source>The numbers stay as they are</source>
        <translation>Los números se mantienen</translation>
    </message>
    <message>
        <source>Times become plain numbers from 0. Shifts, holidays and overtime are removed; downtime stays.</source>
        <translation>Los tiempos pasan a ser números simples desde 0. Se quitan los turnos, los feriados y las horas extra; las paradas quedan.</translation>
    </message>
    <message>
        <source>Your numbers stay: a time of 30 will be 30 {unit}, and a due date of 30 that long after the start.</source>
        <translation>Sus números se mantienen: un tiempo de 30 será 30 {unit}, y una entrega de 30, ese lapso después del inicio.</translation>
    </message>
    <message>
        <source>Times are the plant&apos;s wall clock. Weekly shifts and holidays stay on their days.</source>
        <translation>Las horas son las del reloj de la planta. Los turnos semanales y los feriados quedan en sus días.</translation>
    </message>
    <message>
        <source>Shifts of</source>
        <translation>Turnos de</translation>
    </message>
    <message>
        <source>The plan starts {start}. Numbers mean {unit}.</source>
        <translation>El plan empieza el {start}. Los números son {unit}.</translation>
    </message>
    <message>
        <source>Times are plain numbers from 0. Shifts and holidays need real dates.</source>
        <translation>Los tiempos son números simples desde 0. Los turnos y los feriados necesitan fechas reales.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Use dates…</source>
        <translation>Usar fechas…</translation>
    </message>
    <message>
        <source>Change dates and times</source>
        <translation>Cambiar fechas y horas</translation>
    </message>
    <message>
        <source>One-off changes</source>
        <translation>Excepciones</translation>
    </message>
    <message>
        <source>Like the whole shop</source>
        <translation>Como todo el taller</translation>
    </message>
    <message>
        <source>Like its stage</source>
        <translation>Como su etapa</translation>
    </message>
    <message>
        <source>Always open</source>
        <translation>Siempre abierto</translation>
    </message>
    <message>
        <source>Change shifts</source>
        <translation>Cambiar turnos</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>Feriado</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extra</translation>
    </message>
    <message>
        <source>Whole shop</source>
        <translation>Todo el taller</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Shifts that begin on these days are not worked.</source>
        <translation>Los turnos que empiezan en estos días no se trabajan.</translation>
    </message>
    <message>
        <source>Nothing runs in this time, whatever the shifts say.</source>
        <translation>Nada funciona en este lapso, digan lo que digan los turnos.</translation>
    </message>
    <message>
        <source>Work goes on in this time, outside the shifts and on holidays too.</source>
        <translation>En este lapso se trabaja, también fuera de turno y en feriados.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add to calendar</source>
        <translation>Agregar al calendario</translation>
    </message>
    <message>
        <source>Change calendar</source>
        <translation>Cambiar el calendario</translation>
    </message>
    <message>
        <source>Remove from calendar</source>
        <translation>Quitar del calendario</translation>
    </message>
    <message>
        <source>{shifts}, Monday to Friday</source>
        <translation>{shifts}, de lunes a viernes</translation>
    </message>
    <message>
        <source>{shifts}, Monday to Saturday</source>
        <translation>{shifts}, de lunes a sábado</translation>
    </message>
    <message>
        <source>Night shift, Monday to Friday</source>
        <translation>Turno de noche, de lunes a viernes</translation>
    </message>
    <message>
        <source>Day and night, every day</source>
        <translation>Día y noche, todos los días</translation>
    </message>
    <message>
        <source>The shift ends on the next day.</source>
        <translation>El turno termina al día siguiente.</translation>
    </message>
    <message>
        <source>Remove this shift</source>
        <translation>Quitar este turno</translation>
    </message>
    <message>
        <source>Shift pattern</source>
        <translation>Esquema de turnos</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>Add a shift</source>
        <translation>Agregar un turno</translation>
    </message>
    <message>
        <source>Own shifts</source>
        <translation>Turnos propios</translation>
    </message>
    <message>
        <source>No shifts: open only for overtime</source>
        <translation>Sin turnos: solo abre en horas extra</translation>
    </message>
    <message>
        <source>Week before</source>
        <translation>Semana anterior</translation>
    </message>
    <message>
        <source>Week after</source>
        <translation>Semana siguiente</translation>
    </message>
    <message>
        <source>Open {hours} h this week, from the plan&apos;s start</source>
        <translation>{hours} h esta semana, desde el inicio del plan</translation>
    </message>
    <message>
        <source>Open {hours} h this week</source>
        <translation>Abierto {hours} h esta semana</translation>
    </message>
    <message>
        <source>New job…</source>
        <translation>Nuevo…</translation>
    </message>
    <message>
        <source>For a table with its own headings, use Import &gt; From a copied table.</source>
        <translation>Para una tabla con sus propios encabezados, use Importar &gt; Desde una tabla copiada.</translation>
    </message>
    <message>
        <source>When the job should be finished. Blank: it is never late. Before the start: it is overdue.</source>
        <translation>Cuándo debe estar terminado el trabajo. En blanco: nunca se atrasa. Antes del inicio: ya está vencido.</translation>
    </message>
    <message>
        <source>The job cannot start before this. Blank: it is there from the start.</source>
        <translation>El trabajo no puede empezar antes. En blanco: está disponible desde el inicio.</translation>
    </message>
    <message>
        <source>Already overdue.</source>
        <translation>Ya está vencido.</translation>
    </message>
    <message>
        <source>The job skips this stage.</source>
        <translation>El trabajo omite esta etapa.</translation>
    </message>
    <message>
        <source>Typed by hand. The speeds give: {time}.</source>
        <translation>Escrito a mano. Las velocidades dan: {time}.</translation>
    </message>
    <message>
        <source>Right-click to use the speeds again.</source>
        <translation>Con el botón derecho puede volver a usar las velocidades.</translation>
    </message>
    <message>
        <source>From the speeds. It follows the product and the quantity.</source>
        <translation>Sale de las velocidades. Cambia con el producto y la cantidad.</translation>
    </message>
    <message>
        <source>{share:.0%} done</source>
        <translation>{share:.0%} hecho</translation>
    </message>
    <message>
        <source>{progress}, assumed from the plan</source>
        <translation>{progress}, supuesto según el plan</translation>
    </message>
    <message>
        <source>not allowed</source>
        <translation>no permitida</translation>
    </message>
    <message>
        <source>The kind of product, such as its colour. Setups can be given by family.</source>
        <translation>El tipo de producto, como su color. Las preparaciones se pueden dar por familia.</translation>
    </message>
    <message>
        <source>Family at {stage}</source>
        <translation>Familia en {stage}</translation>
    </message>
    <message>
        <source>Processing time at {stage}. Blank: the job skips it.</source>
        <translation>Tiempo de proceso en {stage}. En blanco: el trabajo la omite.</translation>
    </message>
    <message>
        <source>Add job</source>
        <translation>Agregar trabajo</translation>
    </message>
    <message>
        <source>Times in italics follow the speeds. A * marks a time typed over them.</source>
        <translation>Los tiempos en cursiva siguen las velocidades. Un * marca uno escrito a mano.</translation>
    </message>
    <message>
        <source>A due date without a time means the end of that day, a release date its start.</source>
        <translation>Sin hora, una fecha de entrega es el final del día; una de liberación, su inicio.</translation>
    </message>
    <message>
        <source>Add a column of your own…</source>
        <translation>Agregar una columna propia…</translation>
    </message>
    <message>
        <source>Rename column…</source>
        <translation>Renombrar columna…</translation>
    </message>
    <message>
        <source>Remove column</source>
        <translation>Quitar columna</translation>
    </message>
    <message>
        <source>Use the speeds again</source>
        <translation>Volver a usar las velocidades</translation>
    </message>
    <message>
        <source>Add column</source>
        <translation>Agregar columna</translation>
    </message>
    <message>
        <source>Rename stage</source>
        <translation>Renombrar etapa</translation>
    </message>
    <message>
        <source>Rename column</source>
        <translation>Renombrar columna</translation>
    </message>
    <message>
        <source>New machine…</source>
        <translation>Nueva máquina…</translation>
    </message>
    <message>
        <source>Type 20 if jobs take 20% longer on this machine, or -20 if they take 20% less.</source>
        <translation>Escriba 20 si los trabajos tardan un 20 % más en esta máquina, o -20 si tardan un 20 % menos.</translation>
    </message>
    <message>
        <source>Slower by</source>
        <translation>Más lenta</translation>
    </message>
    <message>
        <source>The family it is set up for when the plan starts. Blank: its first job gets the initial setup.</source>
        <translation>La familia para la que está preparada al inicio del plan. En blanco: su primer trabajo lleva la preparación inicial.</translation>
    </message>
    <message>
        <source>Starts set up for</source>
        <translation>Preparada para</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>Families allowed</source>
        <translation>Familias permitidas</translation>
    </message>
    <message>
        <source>Times per job</source>
        <translation>Tiempos por trabajo</translation>
    </message>
    <message>
        <source>Only here</source>
        <translation>Solo aquí</translation>
    </message>
    <message>
        <source>Let the selected families run only on the selected machines.</source>
        <translation>Permitir las familias seleccionadas solo en las máquinas seleccionadas.</translation>
    </message>
    <message>
        <source>Untick the machines that a family may not use, or select those it may and press Only here.</source>
        <translation>Desmarque las máquinas que una familia no puede usar, o seleccione las que sí y pulse Solo aquí.</translation>
    </message>
    <message>
        <source>Type a job&apos;s own time on a machine, or clear it to forbid that machine.</source>
        <translation>Escriba el tiempo propio de un trabajo en una máquina, o bórrelo para prohibirla.</translation>
    </message>
    <message>
        <source>Limit family to machines</source>
        <translation>Limitar familia a máquinas</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>New shop</source>
        <translation>Nuevo taller</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>An empty shop, to type or paste jobs into</source>
        <translation>Un taller vacío, para escribir o pegar trabajos</translation>
    </message>
    <message>
        <source>A random shop from the paper&apos;s generator</source>
        <translation>Un taller aleatorio, con el generador del artículo</translation>
    </message>
    <message>
        <source>With setups and this many stages the limit is {jobs:,} jobs. For more, make the setup times 0.</source>
        <translation>Con preparaciones y tantas etapas, el límite es de {jobs:,} trabajos. Para más, ponga las preparaciones en 0.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Use real dates, with times in minutes</source>
        <translation>Usar fechas reales, con tiempos en minutos</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Machines per stage</source>
        <translation>Máquinas por etapa</translation>
    </message>
    <message>
        <source>All of this can be changed later.</source>
        <translation>Todo esto se puede cambiar después.</translation>
    </message>
    <message>
        <source>Another seed</source>
        <translation>Otra semilla</translation>
    </message>
    <message>
        <source>Processing times</source>
        <translation>Tiempos de proceso</translation>
    </message>
    <message>
        <source>Setup times</source>
        <translation>Tiempos de preparación</translation>
    </message>
    <message>
        <source>Due date slack</source>
        <translation>Holgura de las entregas</translation>
    </message>
    <message>
        <source>1 is the paper&apos;s. Less is tighter, with more late jobs.</source>
        <translation>1 es la del artículo. Menos es más ajustado, con más trabajos atrasados.</translation>
    </message>
    <message>
        <source>The same seed gives the same shop.</source>
        <translation>La misma semilla da el mismo taller.</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>Velocidades</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendario</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Families, shifts, different machines and more</source>
        <translation>Familias, turnos, máquinas distintas y más</translation>
    </message>
    <message>
        <source>This shop uses it, so it stays in view.</source>
        <translation>Este taller lo usa, así que queda a la vista.</translation>
    </message>
    <message>
        <source>Products, quantities and speeds</source>
        <translation>Productos, cantidades y velocidades</translation>
    </message>
    <message>
        <source>Product families</source>
        <translation>Familias de productos</translation>
    </message>
    <message>
        <source>A different family at each stage</source>
        <translation>Una familia distinta en cada etapa</translation>
    </message>
    <message>
        <source>Release dates</source>
        <translation>Fechas de liberación</translation>
    </message>
    <message>
        <source>Transfer times, setting up ahead, pausing</source>
        <translation>Traslados, preparación anticipada, pausas</translation>
    </message>
    <message>
        <source>Machine names, differences and limits</source>
        <translation>Nombres, diferencias y límites de las máquinas</translation>
    </message>
    <message>
        <source>Dates, shifts and downtime</source>
        <translation>Fechas, turnos y paradas</translation>
    </message>
    <message>
        <source>Work under way</source>
        <translation>Trabajo en curso</translation>
    </message>
    <message>
        <source>(first job)</source>
        <translation>(primer trabajo)</translation>
    </message>
    <message>
        <source>Changing to {name}</source>
        <translation>Cambio a {name}</translation>
    </message>
    <message>
        <source>A job never follows itself.</source>
        <translation>Un trabajo nunca se sigue a sí mismo.</translation>
    </message>
    <message>
        <source>From {before} to {name}: {time}</source>
        <translation>De {before} a {name}: {time}</translation>
    </message>
    <message>
        <source>When {name} is a machine&apos;s first: {time}</source>
        <translation>Cuando {name} es lo primero en una máquina: {time}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>By job</source>
        <translation>Por trabajo</translation>
    </message>
    <message>
        <source>By family</source>
        <translation>Por familia</translation>
    </message>
    <message>
        <source>Kind of setups</source>
        <translation>Tipo de preparaciones</translation>
    </message>
    <message>
        <source>Type one time to fill the whole table with it.</source>
        <translation>Escriba un tiempo para llenar con él toda la tabla.</translation>
    </message>
    <message>
        <source>Add family</source>
        <translation>Agregar familia</translation>
    </message>
    <message>
        <source>Sort from A to Z</source>
        <translation>Ordenar de la A a la Z</translation>
    </message>
    <message>
        <source>Sort from Z to A</source>
        <translation>Ordenar de la Z a la A</translation>
    </message>
    <message>
        <source>Add family…</source>
        <translation>Agregar familia…</translation>
    </message>
    <message>
        <source>Rename family…</source>
        <translation>Renombrar familia…</translation>
    </message>
    <message>
        <source>Any change</source>
        <translation>Todo cambio</translation>
    </message>
    <message>
        <source>Copy to</source>
        <translation>Copiar a</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familias</translation>
    </message>
    <message>
        <source>From ↓  To →</source>
        <translation>De ↓  A →</translation>
    </message>
    <message>
        <source>Give setups from job to job</source>
        <translation>Dar preparaciones entre trabajos</translation>
    </message>
    <message>
        <source>Give setups from family to family</source>
        <translation>Dar preparaciones entre familias</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>varía</translation>
    </message>
    <message>
        <source>At this stage a machine goes from one job to the next without a setup.</source>
        <translation>En esta etapa, una máquina pasa de un trabajo al siguiente sin preparación.</translation>
    </message>
    <message>
        <source>The table appears once jobs have families.</source>
        <translation>La tabla aparece cuando los trabajos tienen familias.</translation>
    </message>
    <message>
        <source>Add jobs first.</source>
        <translation>Agregue trabajos primero.</translation>
    </message>
    <message>
        <source>The row is what ran before, the column what runs next.</source>
        <translation>La fila es lo que se hizo antes; la columna, lo que sigue.</translation>
    </message>
    <message>
        <source>Change kind of setups</source>
        <translation>Cambiar el tipo de preparaciones</translation>
    </message>
    <message>
        <source>Fill setups</source>
        <translation>Llenar preparaciones</translation>
    </message>
    <message>
        <source>All other stages</source>
        <translation>Todas las demás etapas</translation>
    </message>
    <message>
        <source>Copy setups</source>
        <translation>Copiar preparaciones</translation>
    </message>
    <message>
        <source>Name of the family</source>
        <translation>Nombre de la familia</translation>
    </message>
    <message>
        <source>Rename family</source>
        <translation>Renombrar familia</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Fill right</source>
        <translation>Rellenar hacia la derecha</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Borrar celdas</translation>
    </message>
    <message>
        <source>Nothing was pasted. {reason}</source>
        <translation>No se pegó nada. {reason}</translation>
    </message>
    <message>
        <source>Edit cell</source>
        <translation>Editar celda</translation>
    </message>
    <message>
        <source>Click the cell where the block should begin.</source>
        <translation>Haga clic en la celda donde debe empezar el bloque.</translation>
    </message>
    <message>
        <source>The copied block has {count} columns, and there is room for {room} from here.</source>
        <translation>El bloque copiado tiene {count} columnas, y desde aquí caben {room}.</translation>
    </message>
    <message>
        <source>The copied block has {count} rows, and there is room for {room} from here.</source>
        <translation>El bloque copiado tiene {count} filas, y desde aquí caben {room}.</translation>
    </message>
    <message>
        <source>To copy several pieces at once, select the same rows or the same columns in each.</source>
        <translation>Para copiar varias partes a la vez, seleccione en todas las mismas filas o las mismas columnas.</translation>
    </message>
    <message>
        <source>Pick a day</source>
        <translation>Elegir un día</translation>
    </message>
    <message>
        <source>Choose from a list</source>
        <translation>Elegir de una lista</translation>
    </message>
    <message>
        <source>Insert above</source>
        <translation>Insertar arriba</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Sort by this column, smallest first</source>
        <translation>Ordenar por esta columna, de menor a mayor</translation>
    </message>
    <message>
        <source>Sort by this column, largest first</source>
        <translation>Ordenar por esta columna, de mayor a menor</translation>
    </message>
    <message>
        <source>Sort by the selected column</source>
        <translation>Ordenar por la columna seleccionada</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>Ordenar</translation>
    </message>
    <message>
        <source>Fill cells</source>
        <translation>Rellenar celdas</translation>
    </message>
    <message>
        <source>New stage…</source>
        <translation>Nueva etapa…</translation>
    </message>
    <message>
        <source>Choose one of: {choices}.</source>
        <translation>Elija entre: {choices}.</translation>
    </message>
    <message>
        <source>Jobs pass through the stages from top to bottom.</source>
        <translation>Los trabajos recorren las etapas de arriba abajo.</translation>
    </message>
    <message>
        <source>How many machines work side by side. A job needs one of them.</source>
        <translation>Cuántas máquinas trabajan en paralelo. Un trabajo necesita una de ellas.</translation>
    </message>
    <message>
        <source>Whether setup times go from job to job or from family to family. Enter them under Setups.</source>
        <translation>Si las preparaciones son entre trabajos o entre familias. Escríbalas en Preparaciones.</translation>
    </message>
    <message>
        <source>The time to move a job from this stage to its next one. It occupies no machine.</source>
        <translation>El tiempo para llevar un trabajo de esta etapa a la siguiente. No ocupa ninguna máquina.</translation>
    </message>
    <message>
        <source>A machine may be set up for a job before the job arrives.</source>
        <translation>Una máquina puede prepararse para un trabajo antes de que este llegue.</translation>
    </message>
    <message>
        <source>Set up
ahead</source>
        <translation>Prep.
anticipada</translation>
    </message>
    <message>
        <source>May not run</source>
        <translation>No puede hacer</translation>
    </message>
    <message>
        <source>May
pause</source>
        <translation>Admite
pausa</translation>
    </message>
    <message>
        <source>Jobs has no column of yours named &apos;{text}&apos;. Add it there first.</source>
        <translation>En Trabajos no hay una columna propia llamada «{text}». Agréguela antes allí.</translation>
    </message>
    <message>
        <source>Add stage</source>
        <translation>Agregar etapa</translation>
    </message>
    <message>
        <source>Rename shop</source>
        <translation>Renombrar taller</translation>
    </message>
    <message>
        <source>Shown on printed plans</source>
        <translation>Aparece en los planes impresos</translation>
    </message>
    <message>
        <source>Shop name</source>
        <translation>Nombre del taller</translation>
    </message>
    <message>
        <source>There is no job named &apos;{text}&apos;.</source>
        <translation>No hay ningún trabajo llamado «{text}».</translation>
    </message>
    <message>
        <source>There is no stage named &apos;{text}&apos;.</source>
        <translation>No hay ninguna etapa llamada «{text}».</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Empieza</translation>
    </message>
    <message>
        <source>Set now</source>
        <translation>Ajustar Ahora</translation>
    </message>
    <message>
        <source>The plan&apos;s start</source>
        <translation>El inicio del plan</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation>{name} ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Diagrama de Gantt</translation>
    </message>
    <message>
        <source>The plan appears here.</source>
        <translation>El plan aparece aquí.</translation>
    </message>
    <message>
        <source>Add a job to see a plan.</source>
        <translation>Agregue un trabajo para ver un plan.</translation>
    </message>
    <message>
        <source>Every job is finished.</source>
        <translation>Todos los trabajos están terminados.</translation>
    </message>
    <message>
        <source>No job is late.</source>
        <translation>Ningún trabajo está atrasado.</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(en blanco)</translation>
    </message>
    <message>
        <source>Up to {time} late</source>
        <translation>Tardanza de hasta {time}</translation>
    </message>
    <message>
        <source>More than {time} late</source>
        <translation>Tardanza de más de {time}</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>Fecha de entrega</translation>
    </message>
    <message>
        <source>Late job</source>
        <translation>Trabajo atrasado</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>All closed (folded)</source>
        <translation>Todo cerrado (plegado)</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>{job} due {due}, late by {time}</source>
        <translation>{job}: entrega {due}, tardanza {time}</translation>
    </message>
    <message>
        <source>{job} due {due}</source>
        <translation>{job}: entrega {due}</translation>
    </message>
    <message>
        <source>Next match (Enter)</source>
        <translation>Siguiente coincidencia (Intro)</translation>
    </message>
    <message>
        <source>Show only the jobs that finish late</source>
        <translation>Mostrar solo los trabajos que terminan atrasados</translation>
    </message>
    <message>
        <source>Late only</source>
        <translation>Solo atrasados</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Choose the chart&apos;s rows, colours and labels</source>
        <translation>Elegir las filas, los colores y las etiquetas del diagrama</translation>
    </message>
    <message>
        <source>Zoom out (−)</source>
        <translation>Alejar (−)</translation>
    </message>
    <message>
        <source>Zoom in (+, or Ctrl and the wheel)</source>
        <translation>Acercar (+, o Ctrl y la rueda)</translation>
    </message>
    <message>
        <source>Show the whole plan (0)</source>
        <translation>Mostrar todo el plan (0)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Sin resultados</translation>
    </message>
    <message>
        <source>{count} found</source>
        <translation>Encontrados: {count}</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} de {count}</translation>
    </message>
    <message>
        <source>Find a job by any column</source>
        <translation>Buscar por cualquier columna</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>Dia&amp;grama</translation>
    </message>
    <message>
        <source>A row per machine</source>
        <translation>Una fila por máquina</translation>
    </message>
    <message>
        <source>A row per job, with due dates</source>
        <translation>Una fila por trabajo, con fechas de entrega</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Color por</translation>
    </message>
    <message>
        <source>Label with</source>
        <translation>Etiquetar con</translation>
    </message>
    <message>
        <source>Fold the time when all machines are closed</source>
        <translation>Plegar el tiempo en que todas las máquinas están cerradas</translation>
    </message>
    <message>
        <source>Every machine is closed</source>
        <translation>Todas las máquinas están cerradas</translation>
    </message>
    <message>
        <source>{time}, from {start}</source>
        <translation>{time}, desde {start}</translation>
    </message>
    <message>
        <source>{start} (pinned)</source>
        <translation>{start} (fijada)</translation>
    </message>
    <message>
        <source>{start} (running)</source>
        <translation>{start} (en marcha)</translation>
    </message>
    <message>
        <source>{start} (started)</source>
        <translation>{start} (empezada)</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>Ya hecho</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Tiempo restante</translation>
    </message>
    <message>
        <source>Time to spare</source>
        <translation>Holgura</translation>
    </message>
    <message>
        <source>Today&apos;s orders and progress</source>
        <translation>Pedidos y avance de hoy</translation>
    </message>
    <message>
        <source>{name} problem</source>
        <translation>{name} - problema</translation>
    </message>
    <message>
        <source>Export the shop and its jobs</source>
        <translation>Exportar el taller y sus trabajos</translation>
    </message>
    <message>
        <source>Save a blank template</source>
        <translation>Guardar una plantilla en blanco</translation>
    </message>
    <message>
        <source>template</source>
        <translation>plantilla</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <translation>Escribiendo {name}…</translation>
    </message>
    <message>
        <source>Machines at each stage</source>
        <translation>Máquinas en cada etapa</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Read the file again</source>
        <translation>Volver a leer el archivo</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>Qué cambia</translation>
    </message>
    <message>
        <source>Open as a new shop</source>
        <translation>Abrir como taller nuevo</translation>
    </message>
    <message>
        <source>For files that do not belong to the open plan</source>
        <translation>Para archivos que no pertenecen al plan abierto</translation>
    </message>
    <message>
        <source>It is now</source>
        <translation>Ahora es</translation>
    </message>
    <message>
        <source>New: {new}. Changed: {changed}. Gone: {gone}. Reported: {reported}.</source>
        <translation>Nuevos: {new}. Cambiados: {changed}. Retirados: {gone}. Con avance: {reported}.</translation>
    </message>
    <message>
        <source>Above each column is what it will be read as. Click there to change it.</source>
        <translation>Sobre cada columna se indica cómo se leerá. Haga clic allí para cambiarlo.</translation>
    </message>
    <message>
        <source>After you have corrected and saved it</source>
        <translation>Después de corregirlo y guardarlo</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>To correct first: {count}. Click one to see where.</source>
        <translation>Por corregir: {count}. Haga clic en uno para ver dónde.</translation>
    </message>
    <message>
        <source>Answer the questions on the right.</source>
        <translation>Responda las preguntas de la derecha.</translation>
    </message>
    <message>
        <source>Answer the question on the right.</source>
        <translation>Responda la pregunta de la derecha.</translation>
    </message>
    <message>
        <source>{sheet}, cell {cell}: {cause}</source>
        <translation>{sheet}, celda {cell}: {cause}</translation>
    </message>
    <message>
        <source>{sheet}: {cause}</source>
        <translation>{sheet}: {cause}</translation>
    </message>
    <message>
        <source>LEKIN files</source>
        <translation>Archivos de LEKIN</translation>
    </message>
    <message>
        <source>Choose it…</source>
        <translation>Elegirlo…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Pasted table</source>
        <translation>Tabla pegada</translation>
    </message>
    <message>
        <source>Copy a table first: select its cells in your spreadsheet, with their headers.</source>
        <translation>Copie primero una tabla: seleccione sus celdas en la hoja de cálculo, con los encabezados.</translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <translation>Leyendo {name}…</translation>
    </message>
    <message>
        <source>Update the plan from {name}</source>
        <translation>Actualizar el plan desde {name}</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation>Importar {name}</translation>
    </message>
    <message>
        <source>Jobs, one in each row</source>
        <translation>Trabajos, uno por fila</translation>
    </message>
    <message>
        <source>Jobs, one in each column</source>
        <translation>Trabajos, uno por columna</translation>
    </message>
    <message>
        <source>Operations: a row for each job and stage</source>
        <translation>Operaciones: una fila por trabajo y etapa</translation>
    </message>
    <message>
        <source>Machines or stages, one in each row</source>
        <translation>Máquinas o etapas, una por fila</translation>
    </message>
    <message>
        <source>Machines or stages, one in each column</source>
        <translation>Máquinas o etapas, una por columna</translation>
    </message>
    <message>
        <source>Setup table: from the row to the column</source>
        <translation>Preparaciones: de la fila a la columna</translation>
    </message>
    <message>
        <source>Setup table: from the column to the row</source>
        <translation>Preparaciones: de la columna a la fila</translation>
    </message>
    <message>
        <source>Setup list: from, to, time</source>
        <translation>Lista de preparaciones: desde, hacia, tiempo</translation>
    </message>
    <message>
        <source>Progress: what is done</source>
        <translation>Avance: lo que está hecho</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Nada que importar</translation>
    </message>
    <message>
        <source>Products, one in each row</source>
        <translation>Productos, uno por fila</translation>
    </message>
    <message>
        <source>Products, one in each column</source>
        <translation>Productos, uno por columna</translation>
    </message>
    <message>
        <source>Operations: a row for each product and stage</source>
        <translation>Operaciones: una fila por producto y etapa</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>Ignorada</translation>
    </message>
    <message>
        <source>The column is not used.</source>
        <translation>La columna no se usa.</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>Solo texto</translation>
    </message>
    <message>
        <source>It stays with the job, to show and print. It does not affect the plan.</source>
        <translation>Se queda con el trabajo, para mostrarla e imprimirla. No influye en el plan.</translation>
    </message>
    <message>
        <source>Stage: yes or no</source>
        <translation>Etapa: sí o no</translation>
    </message>
    <message>
        <source>Whether the job goes through the stage that the header names.</source>
        <translation>Si el trabajo pasa por la etapa que nombra el encabezado.</translation>
    </message>
    <message>
        <source>Quantity done</source>
        <translation>Cantidad hecha</translation>
    </message>
    <message>
        <source>How much has been made. Only the rest is planned.</source>
        <translation>Cuánto se ha fabricado. Solo se planifica el resto.</translation>
    </message>
    <message>
        <source>Percent done</source>
        <translation>Porcentaje hecho</translation>
    </message>
    <message>
        <source>How much is still to be made.</source>
        <translation>Cuánto falta por fabricar.</translation>
    </message>
    <message>
        <source>Real start</source>
        <translation>Inicio real</translation>
    </message>
    <message>
        <source>When the work began.</source>
        <translation>Cuándo empezó el trabajo.</translation>
    </message>
    <message>
        <source>Real end</source>
        <translation>Fin real</translation>
    </message>
    <message>
        <source>When the work ended.</source>
        <translation>Cuándo terminó el trabajo.</translation>
    </message>
    <message>
        <source>Time of the report</source>
        <translation>Hora del informe</translation>
    </message>
    <message>
        <source>Puts several rows about one operation in order.</source>
        <translation>Ordena varias filas sobre una misma operación.</translation>
    </message>
    <message>
        <source>The job&apos;s name or number.</source>
        <translation>El nombre o número del trabajo.</translation>
    </message>
    <message>
        <source>Order line</source>
        <translation>Línea del pedido</translation>
    </message>
    <message>
        <source>Its number is added to the job&apos;s name.</source>
        <translation>Su número se agrega al nombre del trabajo.</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>Links the jobs to a sheet that gives each product&apos;s times.</source>
        <translation>Enlaza los trabajos con una hoja que da los tiempos de cada producto.</translation>
    </message>
    <message>
        <source>Time at a stage</source>
        <translation>Tiempo en etapa</translation>
    </message>
    <message>
        <source>How long the job takes. Each such column is a stage.</source>
        <translation>Cuánto tarda el trabajo. Cada columna de este tipo es una etapa.</translation>
    </message>
    <message>
        <source>When the job should be finished.</source>
        <translation>Cuándo debe estar terminado el trabajo.</translation>
    </message>
    <message>
        <source>Due, time of day</source>
        <translation>Hora de entrega</translation>
    </message>
    <message>
        <source>The hour that goes with the due date.</source>
        <translation>La hora que acompaña a la fecha de entrega.</translation>
    </message>
    <message>
        <source>Earliest start</source>
        <translation>Liberación</translation>
    </message>
    <message>
        <source>The job cannot begin before this.</source>
        <translation>El trabajo no puede empezar antes.</translation>
    </message>
    <message>
        <source>What being late costs. A higher number matters more.</source>
        <translation>Lo que cuesta atrasarse. Un número mayor importa más.</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>A rank. You will be asked which end is the urgent one.</source>
        <translation>Un rango. Se le preguntará qué extremo es el urgente.</translation>
    </message>
    <message>
        <source>What decides the setup, such as a colour or a mould.</source>
        <translation>Lo que determina la preparación, como un color o un molde.</translation>
    </message>
    <message>
        <source>The machine&apos;s name. A job may run only there.</source>
        <translation>El nombre de la máquina. El trabajo solo puede hacerse allí.</translation>
    </message>
    <message>
        <source>How long it takes to set the machine up.</source>
        <translation>Cuánto se tarda en preparar la máquina.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>With a speed or a time per piece, it gives the time.</source>
        <translation>Con una velocidad o un tiempo por pieza, da el tiempo.</translation>
    </message>
    <message>
        <source>Time per piece</source>
        <translation>Tiempo por pieza</translation>
    </message>
    <message>
        <source>It is multiplied by the quantity.</source>
        <translation>Se multiplica por la cantidad.</translation>
    </message>
    <message>
        <source>The quantity is divided by it.</source>
        <translation>La cantidad se divide por ella.</translation>
    </message>
    <message>
        <source>Pieces per cycle</source>
        <translation>Piezas por ciclo</translation>
    </message>
    <message>
        <source>The time per piece is shared among them.</source>
        <translation>El tiempo por pieza se reparte entre ellas.</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Unidad de tiempo</translation>
    </message>
    <message>
        <source>The unit of the row&apos;s times, such as h or min.</source>
        <translation>La unidad de los tiempos de la fila, como h o min.</translation>
    </message>
    <message>
        <source>The stage&apos;s name.</source>
        <translation>El nombre de la etapa.</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Número de paso</translation>
    </message>
    <message>
        <source>Puts a job&apos;s operations in sequence.</source>
        <translation>Ordena las operaciones de un trabajo.</translation>
    </message>
    <message>
        <source>Number of machines</source>
        <translation>Número de máquinas</translation>
    </message>
    <message>
        <source>How many machines the stage has.</source>
        <translation>Cuántas máquinas tiene la etapa.</translation>
    </message>
    <message>
        <source>Starts with</source>
        <translation>Empieza con</translation>
    </message>
    <message>
        <source>The family that the machine is set up for now.</source>
        <translation>La familia para la que la máquina está preparada ahora.</translation>
    </message>
    <message>
        <source>The family or job that ran before.</source>
        <translation>La familia o el trabajo anterior.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hacia</translation>
    </message>
    <message>
        <source>The family or job that runs next.</source>
        <translation>La familia o el trabajo siguiente.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>for</source>
        <translation>para</translation>
    </message>
    <message>
        <source>every stage</source>
        <translation>todas las etapas</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Fila de encabezados</translation>
    </message>
    <message>
        <source>Hide other columns ({count})</source>
        <translation>Ocultar las demás columnas ({count})</translation>
    </message>
    <message>
        <source>Compare runs</source>
        <translation>Comparar ejecuciones</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después de</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Intercambiar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>All changed jobs ({count})</source>
        <translation>Todos los que cambian ({count})</translation>
    </message>
    <message>
        <source>End earlier ({count})</source>
        <translation>Terminan antes ({count})</translation>
    </message>
    <message>
        <source>End later ({count})</source>
        <translation>Terminan después ({count})</translation>
    </message>
    <message>
        <source>Moved ({count})</source>
        <translation>Movidos ({count})</translation>
    </message>
    <message>
        <source>New or removed ({count})</source>
        <translation>Nuevos o quitados ({count})</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Indicadores</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>same</source>
        <translation>igual</translation>
    </message>
    <message>
        <source>Jobs to list</source>
        <translation>Trabajos que se muestran</translation>
    </message>
    <message>
        <source>Changed jobs</source>
        <translation>Trabajos que cambian</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Movido</translation>
    </message>
    <message>
        <source>Unchanged: {count}</source>
        <translation>Sin cambios: {count}</translation>
    </message>
    <message>
        <source>new job</source>
        <translation>trabajo nuevo</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>quitado</translation>
    </message>
    <message>
        <source>late</source>
        <translation>atrasado</translation>
    </message>
    <message>
        <source>{time} later</source>
        <translation>{time} después</translation>
    </message>
    <message>
        <source>{time} earlier</source>
        <translation>{time} antes</translation>
    </message>
    <message>
        <source>now late</source>
        <translation>ahora atrasado</translation>
    </message>
    <message>
        <source>now on time</source>
        <translation>ahora a tiempo</translation>
    </message>
    <message>
        <source>still late</source>
        <translation>sigue atrasado</translation>
    </message>
    <message>
        <source>to {machine}</source>
        <translation>a {machine}</translation>
    </message>
    <message>
        <source>forward on {machine}</source>
        <translation>adelantado en {machine}</translation>
    </message>
    <message>
        <source>back on {machine}</source>
        <translation>pospuesto en {machine}</translation>
    </message>
    <message>
        <source>{stage}: from {old_machine} to {new_machine}</source>
        <translation>{stage}: de {old_machine} a {new_machine}</translation>
    </message>
    <message>
        <source>Changes to the shop</source>
        <translation>Cambios en el taller</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Saves</source>
        <translation>Ahorra</translation>
    </message>
    <message>
        <source>Make the selected change, and show its plan. It can be undone.</source>
        <translation>Hacer el cambio seleccionado y mostrar su plan. Se puede deshacer.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Progress of the trials</source>
        <translation>Progreso de las pruebas</translation>
    </message>
    <message>
        <source>What if…</source>
        <translation>¿Y si…?</translation>
    </message>
    <message>
        <source>Best plan without a change</source>
        <translation>Mejor plan sin cambios</translation>
    </message>
    <message>
        <source>Try for longer</source>
        <translation>Probar más tiempo</translation>
    </message>
    <message>
        <source>Try changes</source>
        <translation>Probar cambios</translation>
    </message>
    <message>
        <source>Planning the shop with each change and without, for equally long. You can work meanwhile.</source>
        <translation>Planificando el taller con cada cambio y sin él, durante el mismo tiempo. Puede seguir trabajando.</translation>
    </message>
    <message>
        <source>Applied: {change}. Undo it to choose another, or try further changes from here.</source>
        <translation>Aplicado: {change}. Deshágalo para elegir otro, o pruebe más cambios desde aquí.</translation>
    </message>
    <message>
        <source>Try one more machine, and halved setups, at each stage, to see what saves most tardiness.</source>
        <translation>Pruebe en cada etapa una máquina más, y la mitad de preparación, para ver qué reduce más la tardanza.</translation>
    </message>
    <message>
        <source>The data has changed since these were tried. Try again to bring them up to date.</source>
        <translation>Los datos cambiaron desde estas pruebas. Repítalas para actualizarlas.</translation>
    </message>
    <message>
        <source>The best plan found for the shop as it is. Savings are counted from it.</source>
        <translation>El mejor plan encontrado para el taller tal como está. Los ahorros se cuentan desde él.</translation>
    </message>
    <message>
        <source>No change, only a longer search</source>
        <translation>Sin cambios, solo más búsqueda</translation>
    </message>
    <message>
        <source>no clear gain</source>
        <translation>sin mejora clara</translation>
    </message>
    <message>
        <source>What it saves, if anything, could be the luck of the search.</source>
        <translation>Lo que ahorra, si algo ahorra, podría ser suerte de la búsqueda.</translation>
    </message>
    <message>
        <source>The shop needs no change: there is a plan without tardiness.</source>
        <translation>El taller no necesita cambios: hay un plan sin tardanza.</translation>
    </message>
    <message>
        <source>{figure} is {time} in the best plan found for the shop as it is. Savings are counted from there.</source>
        <translation>{figure}: {time} en el mejor plan encontrado para el taller tal como está. Los ahorros se cuentan desde ahí.</translation>
    </message>
    <message>
        <source>{figure} is {time} in the best plan found for the shop as it is. No change clearly lowers it.</source>
        <translation>{figure}: {time} en el mejor plan encontrado para el taller tal como está. Ningún cambio la reduce claramente.</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Ociosa</translation>
    </message>
    <message>
        <source>Busiest: {machine}</source>
        <translation>Más cargada: {machine}</translation>
    </message>
    <message>
        <source>Load of each machine</source>
        <translation>Carga de cada máquina</translation>
    </message>
    <message>
        <source>Working or being set up for {share:.0%} of its open time.</source>
        <translation>En proceso o en preparación el {share:.0%} de su horario.</translation>
    </message>
    <message>
        <source>{share:.0%} busy</source>
        <translation>{share:.0%} ocupada</translation>
    </message>
    <message>
        <source>Why late?</source>
        <translation>¿Por qué se atrasa?</translation>
    </message>
    <message>
        <source>What would help?</source>
        <translation>¿Qué ayudaría?</translation>
    </message>
    <message>
        <source>Back to the data</source>
        <translation>Volver a los datos</translation>
    </message>
    <message>
        <source>What would &amp;help?</source>
        <translation>¿Qué a&amp;yudaría?</translation>
    </message>
    <message>
        <source>Comp&amp;are runs…</source>
        <translation>Comp&amp;arar ejecuciones…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>See each machine&apos;s load, and try more machines or shorter setups.</source>
        <translation>Ver la carga de cada máquina, y probar más máquinas o preparaciones más cortas.</translation>
    </message>
    <message>
        <source>Put two runs side by side.</source>
        <translation>Poner dos ejecuciones lado a lado.</translation>
    </message>
    <message>
        <source>Choose a job</source>
        <translation>Elija un trabajo</translation>
    </message>
    <message>
        <source>Job to explain</source>
        <translation>Trabajo por explicar</translation>
    </message>
    <message>
        <source>Where the job&apos;s time went</source>
        <translation>En qué se fue el tiempo del trabajo</translation>
    </message>
    <message>
        <source>Outlined in red on the chart: the work that decides when it ends.</source>
        <translation>Con borde rojo en el diagrama: lo que decide cuándo termina.</translation>
    </message>
    <message>
        <source>Select a job here, in the chart or in the results.</source>
        <translation>Seleccione un trabajo aquí, en el diagrama o en los resultados.</translation>
    </message>
    <message>
        <source>There is no plan to explain yet.</source>
        <translation>Aún no hay un plan que explicar.</translation>
    </message>
    <message>
        <source>{job} ({time} late)</source>
        <translation>{job} (tardanza {time})</translation>
    </message>
    <message>
        <source>In all, from the plan&apos;s start until the job ends</source>
        <translation>En total, desde el inicio del plan hasta el fin del trabajo</translation>
    </message>
    <message>
        <source>Results by job</source>
        <translation>Por trabajo</translation>
    </message>
    <message>
        <source>Jobs: {jobs}, stages: {stages}, machines: {machines}.</source>
        <translation>Trabajos: {jobs}, etapas: {stages}, máquinas: {machines}.</translation>
    </message>
    <message>
        <source>Saved in {path}</source>
        <translation>Guardado en {path}</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>{plan} - chart</source>
        <translation>{plan} - diagrama</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Exportar el diagrama</translation>
    </message>
    <message>
        <source>CSV, a row per operation</source>
        <translation>CSV, una fila por operación</translation>
    </message>
    <message>
        <source>{plan} - schedule</source>
        <translation>{plan} - programa</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Exportar el plan</translation>
    </message>
    <message>
        <source>Choose the printed columns</source>
        <translation>Elegir las columnas impresas</translation>
    </message>
    <message>
        <source>Gantt chart, late jobs only</source>
        <translation>Diagrama de Gantt, solo trabajos atrasados</translation>
    </message>
    <message>
        <source>There is no work to show.</source>
        <translation>No hay trabajo que mostrar.</translation>
    </message>
    <message>
        <source>part {number} of {count}</source>
        <translation>parte {number} de {count}</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Print the plan</source>
        <translation>Imprimir el plan</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>Qué imprimir</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Indicadores clave</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>Todos los trabajos</translation>
    </message>
    <message>
        <source>A work list per machine</source>
        <translation>Una lista de trabajo por máquina</translation>
    </message>
    <message>
        <source>Each on its own page</source>
        <translation>Cada una en su página</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Legal</source>
        <translation>Oficio (legal)</translation>
    </message>
    <message>
        <source>Tabloid</source>
        <translation>Tabloide</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientación</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Página {number} de {count}</translation>
    </message>
    <message>
        <source>Save the plan as PDF</source>
        <translation>Guardar el plan como PDF</translation>
    </message>
    <message>
        <source>This computer has no fonts to draw text with. Install some, such as DejaVu.</source>
        <translation>Este equipo no tiene fuentes para dibujar texto. Instale alguna, como DejaVu.</translation>
    </message>
    <message>
        <source>{plan}, late jobs only</source>
        <translation>{plan}, solo trabajos atrasados</translation>
    </message>
    <message>
        <source>The chart has too many rows for a PNG picture. Save it as PDF or SVG.</source>
        <translation>El diagrama tiene demasiadas filas para una imagen PNG. Guárdelo como PDF o SVG.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Tick a part to print.</source>
        <translation>Marque una parte para imprimir.</translation>
    </message>
    <message>
        <source>The plan has only {count} pages.</source>
        <translation>El plan tiene solo {count} páginas.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
    <message>
        <source>Printed {date} {time}</source>
        <translation>Impreso el {date} {time}</translation>
    </message>
    <message>
        <source>There are no jobs.</source>
        <translation>No hay trabajos.</translation>
    </message>
    <message>
        <source>No work.</source>
        <translation>Sin trabajo.</translation>
    </message>
    <message>
        <source>No work is left.</source>
        <translation>No queda trabajo por hacer.</translation>
    </message>
    <message>
        <source>The printer did not accept the pages. Check that it is connected and switched on.</source>
        <translation>La impresora no aceptó las páginas. Compruebe que esté conectada y encendida.</translation>
    </message>
    <message>
        <source>continued</source>
        <translation>continuación</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Mejor hasta ahora</translation>
    </message>
    <message>
        <source>Generation&apos;s best</source>
        <translation>Mejor de la generación</translation>
    </message>
    <message>
        <source>{goal}, second by second</source>
        <translation>{goal}, segundo a segundo</translation>
    </message>
    <message>
        <source>{goal} by generation, then IP step</source>
        <translation>{goal} por generación y paso de IP</translation>
    </message>
    <message>
        <source>{goal} by generation</source>
        <translation>{goal} por generación</translation>
    </message>
    <message>
        <source>{goal} by IP step</source>
        <translation>{goal} por paso de IP</translation>
    </message>
    <message>
        <source>Jobs that end after their due date.</source>
        <translation>Trabajos que terminan después de su fecha de entrega.</translation>
    </message>
    <message>
        <source>The time by which jobs miss their due dates, added up.</source>
        <translation>La suma del tiempo en que los trabajos exceden su fecha de entrega.</translation>
    </message>
    <message>
        <source>When the last job ends.</source>
        <translation>Cuándo termina el último trabajo.</translation>
    </message>
    <message>
        <source>All setups on all machines, added up.</source>
        <translation>La suma de todas las preparaciones en todas las máquinas.</translation>
    </message>
    <message>
        <source>Each job&apos;s tardiness times its weight, added up.</source>
        <translation>La suma de la tardanza de cada trabajo por su peso.</translation>
    </message>
    <message>
        <source>The tardiness of the job that is latest.</source>
        <translation>La tardanza del trabajo más atrasado.</translation>
    </message>
    <message>
        <source>Each job&apos;s time from release to end, times its weight, added up.</source>
        <translation>La suma del tiempo de cada trabajo, de la liberación al fin, por su peso.</translation>
    </message>
    <message>
        <source>This plan also works at night and on weekends. Click to set the working hours.</source>
        <translation>Este plan también trabaja de noche y los fines de semana. Haga clic para fijar el horario de trabajo.</translation>
    </message>
    <message>
        <source>{count} of {total} machines</source>
        <translation>{count} de {total} máquinas</translation>
    </message>
    <message>
        <source>{late} of {jobs}</source>
        <translation>{late} de {jobs}</translation>
    </message>
    <message>
        <source>All done (makespan)</source>
        <translation>Fin (makespan)</translation>
    </message>
    <message>
        <source>on time</source>
        <translation>a tiempo</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar todas</translation>
    </message>
    <message>
        <source>{shown:,} of {all:,} shown, filtered by {columns}</source>
        <translation>Se muestran {shown:,} de {all:,}, con filtro en {columns}</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Progreso de la búsqueda</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Ejecutar de nuevo</translation>
    </message>
    <message>
        <source>Out of date: the data has changed since this plan was made.</source>
        <translation>Desactualizado: los datos cambiaron desde que se hizo este plan.</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Aún no hay un plan</translation>
    </message>
    <message>
        <source>Making a first plan…</source>
        <translation>Creando un primer plan…</translation>
    </message>
    <message>
        <source>Press Run to make one.</source>
        <translation>Pulse Ejecutar para crearlo.</translation>
    </message>
    <message>
        <source>Add or import jobs, then press Run.</source>
        <translation>Agregue o importe trabajos y pulse Ejecutar.</translation>
    </message>
    <message>
        <source>Preparing the search…</source>
        <translation>Preparando la búsqueda…</translation>
    </message>
    <message>
        <source>Generation {number} of {total}</source>
        <translation>Generación {number} de {total}</translation>
    </message>
    <message>
        <source>Swapping pairs of jobs…</source>
        <translation>Intercambiando pares de trabajos…</translation>
    </message>
    <message>
        <source>Searching for {seconds} s…</source>
        <translation>Buscando desde hace {seconds} s…</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>Hecho en parte</translation>
    </message>
    <message>
        <source>Report &amp;progress, or see what is assumed</source>
        <translation>Informar del a&amp;vance, o ver qué se supone</translation>
    </message>
    <message>
        <source>Find a job, stage or machine</source>
        <translation>Buscar un trabajo, una etapa o una máquina</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Informado</translation>
    </message>
    <message>
        <source>Your report</source>
        <translation>Su informe</translation>
    </message>
    <message>
        <source>Planned on {machine} at {start}</source>
        <translation>Previsto en {machine}, {start}</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Amount done</source>
        <translation>Cantidad hecha</translation>
    </message>
    <message>
        <source>Finished at</source>
        <translation>Hora de fin</translation>
    </message>
    <message>
        <source>Type how much is done.</source>
        <translation>Escriba cuánto está hecho.</translation>
    </message>
    <message>
        <source>It is planned again, with the stages after it.</source>
        <translation>Se planifica de nuevo, con las etapas que le siguen.</translation>
    </message>
    <message>
        <source>done: a quantity, or like 50%</source>
        <translation>hecho: una cantidad, o p. ej. 50%</translation>
    </message>
    <message>
        <source>of {quantity} done</source>
        <translation>hechos de {quantity}</translation>
    </message>
    <message>
        <source>% done</source>
        <translation>% hecho</translation>
    </message>
    <message>
        <source>None: it waits</source>
        <translation>Ninguna: espera</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Press Run, and watch the plan get better here.</source>
        <translation>Pulse Ejecutar y vea aquí cómo mejora el plan.</translation>
    </message>
    <message>
        <source>Press Improve the rest, and watch the plan get better around your changes.</source>
        <translation>Pulse Mejorar el resto y vea cómo mejora el plan en torno a sus cambios.</translation>
    </message>
    <message>
        <source>Ticked runs with another goal are not drawn.</source>
        <translation>Las ejecuciones marcadas con otro objetivo no se dibujan.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Re&amp;name run…</source>
        <translation>Re&amp;nombrar ejecución…</translation>
    </message>
    <message>
        <source>Re&amp;move run</source>
        <translation>Q&amp;uitar ejecución</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>desactualizada</translation>
    </message>
    <message>
        <source>stopped early</source>
        <translation>detenida antes de terminar</translation>
    </message>
    <message>
        <source>Tick runs to compare their curves.</source>
        <translation>Marque ejecuciones para comparar sus curvas.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>goal: {value}</source>
        <translation>objetivo: {value}</translation>
    </message>
    <message>
        <source>then: {value}</source>
        <translation>luego: {value}</translation>
    </message>
    <message>
        <source>threads: {value}</source>
        <translation>hilos: {value}</translation>
    </message>
    <message>
        <source>work: {value}</source>
        <translation>esfuerzo: {value}</translation>
    </message>
    <message>
        <source>later stages in order of arrival</source>
        <translation>etapas siguientes por orden de llegada</translation>
    </message>
    <message>
        <source>one pass of IP</source>
        <translation>una pasada de IP</translation>
    </message>
    <message>
        <source>population {value}</source>
        <translation>población {value}</translation>
    </message>
    <message>
        <source>{value} generations</source>
        <translation>{value} generaciones</translation>
    </message>
    <message>
        <source>OX crossover</source>
        <translation>cruzamiento OX</translation>
    </message>
    <message>
        <source>crossover chance {value}</source>
        <translation>prob. de cruzamiento {value}</translation>
    </message>
    <message>
        <source>mutation chance {value}</source>
        <translation>prob. de mutación {value}</translation>
    </message>
    <message>
        <source>elite {value}</source>
        <translation>élite {value}</translation>
    </message>
    <message>
        <source>fitness: {value}</source>
        <translation>aptitud: {value}</translation>
    </message>
    <message>
        <source>As good as EDD, and done {percent}% sooner.</source>
        <translation>Igual que EDD, y termina un {percent} % antes.</translation>
    </message>
    <message>
        <source>As good as EDD, with {percent}% less setup.</source>
        <translation>Igual que EDD, con un {percent} % menos de preparación.</translation>
    </message>
    <message>
        <source>window</source>
        <translation>por ventana</translation>
    </message>
    <message>
        <source>rank</source>
        <translation>por rango</translation>
    </message>
    <message>
        <source>until stopped</source>
        <translation>hasta detenerla</translation>
    </message>
    <message>
        <source>seed {seed}</source>
        <translation>semilla {seed}</translation>
    </message>
    <message>
        <source>Pinned: {pins}. Started: {started}.</source>
        <translation>Fijadas: {pins}. Empezadas: {started}.</translation>
    </message>
    <message>
        <source>Pinned operations: {pins}.</source>
        <translation>Operaciones fijadas: {pins}.</translation>
    </message>
    <message>
        <source>Searched for {seconds} s.</source>
        <translation>Buscó {seconds} s.</translation>
    </message>
    <message>
        <source>Stopped after {seconds} s.</source>
        <translation>Detenida tras {seconds} s.</translation>
    </message>
    <message>
        <source>No better plan exists.</source>
        <translation>No existe un plan mejor.</translation>
    </message>
    <message>
        <source>Stopped at generation {number}.</source>
        <translation>Detenida en la generación {number}.</translation>
    </message>
    <message>
        <source>Every job is on time.</source>
        <translation>Todos los trabajos están a tiempo.</translation>
    </message>
    <message>
        <source>As good as EDD.</source>
        <translation>Igual que EDD.</translation>
    </message>
    <message>
        <source>{percent}% better than EDD.</source>
        <translation>{percent} % mejor que EDD.</translation>
    </message>
    <message>
        <source>{percent}% worse than EDD.</source>
        <translation>{percent} % peor que EDD.</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ejecutar</translation>
    </message>
    <message>
        <source>&amp;Continue from this run</source>
        <translation>&amp;Continuar desde esta ejecución</translation>
    </message>
    <message>
        <source>Let the recommended search improve this plan. It also works after the data has changed.</source>
        <translation>Dejar que la búsqueda recomendada mejore este plan. También sirve después de cambiar los datos.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Re&amp;peat with the same settings and seed</source>
        <translation>&amp;Repetir con los mismos parámetros y semilla</translation>
    </message>
    <message>
        <source>There are no jobs to plan yet. Add some, or import them from a spreadsheet.</source>
        <translation>Aún no hay trabajos que planificar. Agregue algunos o impórtelos de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>What the search makes as small as it can. Tardiness is the time by which a job misses its due date.</source>
        <translation>Lo que la búsqueda minimiza. La tardanza es el tiempo en que un trabajo excede su fecha de entrega.</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Decides between plans that meet the goal equally well.</source>
        <translation>Decide entre planes que cumplen igual de bien el objetivo.</translation>
    </message>
    <message>
        <source>How many times the population is replaced by its children.</source>
        <translation>Cuántas veces la población es reemplazada por sus hijos.</translation>
    </message>
    <message>
        <source>How two parents are mixed. PMX keeps jobs in their places; OX keeps them in their order.</source>
        <translation>Cómo se cruzan dos padres. PMX mantiene los trabajos en sus posiciones; OX, en su orden.</translation>
    </message>
    <message>
        <source>The chance that two parents are mixed and not just copied.</source>
        <translation>La probabilidad de que dos padres se crucen en lugar de copiarse.</translation>
    </message>
    <message>
        <source>The chance that two jobs of a child swap places.</source>
        <translation>La probabilidad de que dos trabajos de un hijo se intercambien.</translation>
    </message>
    <message>
        <source>How many of the best job orders survive unchanged.</source>
        <translation>Cuántas de las mejores secuencias sobreviven sin cambios.</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Inversa</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Por ventana</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Por rango</translation>
    </message>
    <message>
        <source>The order in which jobs are placed after the first stage.</source>
        <translation>El orden en que se asignan los trabajos después de la primera etapa.</translation>
    </message>
    <message>
        <source>One pass of IP</source>
        <translation>Una pasada de IP</translation>
    </message>
    <message>
        <source>New each run</source>
        <translation>Nueva cada vez</translation>
    </message>
    <message>
        <source>How many processor cores the search uses.</source>
        <translation>Cuántos núcleos del procesador usa la búsqueda.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Hilos</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Todos los núcleos</translation>
    </message>
    <message>
        <source>By time</source>
        <translation>Por tiempo</translation>
    </message>
    <message>
        <source>How long to search. Stop keeps the best plan so far.</source>
        <translation>Cuánto tiempo buscar. Detener conserva el mejor plan hasta el momento.</translation>
    </message>
    <message>
        <source>Pairwise interchange: afterwards, swap pairs of jobs while that helps.</source>
        <translation>Búsqueda en vecindad IP (_BV): al final, intercambiar pares de trabajos mientras eso mejore.</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far (F5)</source>
        <translation>Detener y conservar el mejor plan hasta ahora (F5)</translation>
    </message>
    <message>
        <source>Make a plan (F5)</source>
        <translation>Crear un plan (F5)</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Options (changed)</source>
        <translation>Opciones (cambiadas)</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>con cambios</translation>
    </message>
    <message>
        <source>Slide to the left to watch the generations go by, also during a run.</source>
        <translation>Deslice a la izquierda para ver pasar las generaciones, también durante una ejecución.</translation>
    </message>
    <message>
        <source>for {count} seconds</source>
        <translation>por {count} segundos</translation>
    </message>
    <message>
        <source>for {count} minutes</source>
        <translation>por {count} minutos</translation>
    </message>
    <message>
        <source>Preparing the search, which takes a little while the first time</source>
        <translation>Preparando la búsqueda, que tarda un poco la primera vez</translation>
    </message>
    <message>
        <source>Unsaved work cannot be protected against a crash, so save often. {reason}</source>
        <translation>No se puede proteger el trabajo sin guardar ante un fallo, así que guarde a menudo. {reason}</translation>
    </message>
    <message>
        <source>Plans the jobs of a flexible flow shop, with setups, so that they end on time.</source>
        <translation>Planifica los trabajos de un flowshop flexible, con preparaciones, para que terminen a tiempo.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Runs on Python {python} and Qt {qt}.</source>
        <translation>Software libre con licencia MIT. Funciona con Python {python} y Qt {qt}.</translation>
    </message>
    <message>
        <source>Errors are logged in {path}</source>
        <translation>Los errores se registran en {path}</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>In a table</source>
        <translation>En una tabla</translation>
    </message>
    <message>
        <source>In the chart</source>
        <translation>En el diagrama</translation>
    </message>
    <message>
        <source>Change the cell&apos;s text</source>
        <translation>Cambiar el texto de la celda</translation>
    </message>
    <message>
        <source>Next cell to the right</source>
        <translation>Siguiente celda a la derecha</translation>
    </message>
    <message>
        <source>Next cell down</source>
        <translation>Siguiente celda hacia abajo</translation>
    </message>
    <message>
        <source>Fill the selection with what is typed</source>
        <translation>Rellenar la selección con lo escrito</translation>
    </message>
    <message>
        <source>Clear the cells</source>
        <translation>Borrar las celdas</translation>
    </message>
    <message>
        <source>Leave the cell as it was</source>
        <translation>Dejar la celda como estaba</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Like the &amp;system</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>The search is still running.</source>
        <translation>La búsqueda sigue en curso.</translation>
    </message>
    <message>
        <source>Stop it and use its best plan</source>
        <translation>Detenerla y usar su mejor plan</translation>
    </message>
    <message>
        <source>A furniture plant, with shifts and dates</source>
        <translation>Una fábrica de muebles, con turnos y fechas</translation>
    </message>
    <message>
        <source>A moulding plant, with one setter and moulds</source>
        <translation>Una planta de inyección, con un preparador y moldes</translation>
    </message>
    <message>
        <source>Six jobs, for a lecture</source>
        <translation>Seis trabajos, para una clase</translation>
    </message>
    <message>
        <source>30 jobs, as in the paper</source>
        <translation>30 trabajos, como en el artículo</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nuevo…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>Reco&amp;ver unsaved work…</source>
        <translation>Rec&amp;uperar trabajo sin guardar…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Print or save as PDF…</source>
        <translation>Im&amp;primir o guardar como PDF…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>From a &amp;spreadsheet or file…</source>
        <translation>Desde una &amp;hoja de cálculo o archivo…</translation>
    </message>
    <message>
        <source>From a &amp;copied table…</source>
        <translation>Desde una tabla &amp;copiada…</translation>
    </message>
    <message>
        <source>Save a blank &amp;template…</source>
        <translation>Guardar una &amp;plantilla en blanco…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>The &amp;plan, for Excel or as CSV…</source>
        <translation>El &amp;plan, para Excel o como CSV…</translation>
    </message>
    <message>
        <source>The &amp;chart, as PNG, SVG or PDF…</source>
        <translation>El &amp;diagrama, como PNG, SVG o PDF…</translation>
    </message>
    <message>
        <source>The &amp;shop and its jobs, for Excel…</source>
        <translation>El &amp;taller y sus trabajos, para Excel…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Find a job in the plan</source>
        <translation>&amp;Buscar un trabajo en el plan</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>Search &amp;options…</source>
        <translation>&amp;Opciones de búsqueda…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Reset the &amp;layout</source>
        <translation>&amp;Restablecer los paneles</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>A&amp;cercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Fit the whole plan</source>
        <translation>Ajustar a todo el pla&amp;n</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Classroom</source>
        <translation>A&amp;ula</translation>
    </message>
    <message>
        <source>&amp;See the algorithm work</source>
        <translation>&amp;Ver el algoritmo en acción</translation>
    </message>
    <message>
        <source>&amp;Rerun the paper</source>
        <translation>&amp;Repetir el estudio del artículo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>Atajos de &amp;teclado</translation>
    </message>
    <message>
        <source>&amp;About ffsgui</source>
        <translation>&amp;Acerca de ffsgui</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>&amp;Undo: {step}</source>
        <translation>&amp;Deshacer: {step}</translation>
    </message>
    <message>
        <source>&amp;Redo: {step}</source>
        <translation>&amp;Rehacer: {step}</translation>
    </message>
    <message>
        <source>The data has changed since this plan was made. Run again to bring it up to date.</source>
        <translation>Los datos cambiaron desde que se hizo este plan. Ejecute de nuevo para actualizarlo.</translation>
    </message>
    <message>
        <source>Use the old plan</source>
        <translation>Usar el plan anterior</translation>
    </message>
    <message>
        <source>ffsgui projects</source>
        <translation>Proyectos de ffsgui</translation>
    </message>
    <message>
        <source>Spreadsheets, tables and LEKIN files</source>
        <translation>Hojas de cálculo, tablas y archivos de LEKIN</translation>
    </message>
    <message>
        <source>ffsgui project</source>
        <translation>Proyecto de ffsgui</translation>
    </message>
    <message>
        <source>ffsgui project as JSON</source>
        <translation>Proyecto de ffsgui como JSON</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Save the changes and runs in &apos;{name}&apos;?</source>
        <translation>¿Guardar los cambios y las ejecuciones de «{name}»?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>No guardar</translation>
    </message>
    <message>
        <source>Opening {name}…</source>
        <translation>Abriendo {name}…</translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <translation>Guardando {name}…</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; has been changed outside this window. Saving over it would lose those changes.</source>
        <translation>«{name}» se modificó fuera de esta ventana. Al sobrescribirlo se perderían esos cambios.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Sobrescribirlo</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>Aún no hay archivos</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Vaciar esta lista</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eliminarlo</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>No hay trabajo sin guardar que recuperar.</translation>
    </message>
    <message>
        <source>ffsgui ended before &apos;{name}&apos; was saved. Recover the work as it was on {time}?

If you cancel, it is kept under File &gt; Recover unsaved work.</source>
        <translation>ffsgui se cerró antes de guardar «{name}». ¿Recuperar el trabajo como estaba el {time}?

Si cancela, queda en Archivo &gt; Recuperar trabajo sin guardar.</translation>
    </message>
    <message>
        <source>Recovering {name}…</source>
        <translation>Recuperando {name}…</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Your work is still here: save it now.</source>
        <translation>No hay memoria suficiente para esto. Su trabajo sigue aquí: guárdelo ahora.</translation>
    </message>
    <message>
        <source>The details are in {path}</source>
        <translation>Los detalles están en {path}</translation>
    </message>
    <message>
        <source>Data &amp;and plan</source>
        <translation>D&amp;atos y plan</translation>
    </message>
    <message>
        <source>&amp;Data only</source>
        <translation>Solo &amp;datos</translation>
    </message>
    <message>
        <source>&amp;Plan only</source>
        <translation>Solo &amp;plan</translation>
    </message>
    <message>
        <source>&amp;Runs and progress</source>
        <translation>&amp;Ejecuciones y progreso</translation>
    </message>
    <message>
        <source>See every plan made so far, and how the search improved it.</source>
        <translation>Vea todos los planes hechos hasta ahora y cómo los mejoró la búsqueda.</translation>
    </message>
    <message>
        <source>Results by &amp;job</source>
        <translation>Resultados por traba&amp;jo</translation>
    </message>
    <message>
        <source>See when each job ends, and how late.</source>
        <translation>Vea cuándo termina cada trabajo y con cuánta tardanza.</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>{path}: The name must end in one of: {suffixes}.</source>
        <translation>{path}: El nombre debe terminar en una de estas extensiones: {suffixes}.</translation>
    </message>
    <message>
        <source>One shift</source>
        <translation>Un turno</translation>
    </message>
    <message>
        <source>Two shifts</source>
        <translation>Dos turnos</translation>
    </message>
    <message>
        <source>Three shifts</source>
        <translation>Tres turnos</translation>
    </message>
    <message>
        <source>Round the clock</source>
        <translation>Las 24 horas</translation>
    </message>
    <message>
        <source>Saturday too</source>
        <translation>También el sábado</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>Todos los días</translation>
    </message>
    <message>
        <source>You chose this.</source>
        <translation>Usted lo eligió.</translation>
    </message>
    <message>
        <source>You accepted this for an earlier file with the same headers.</source>
        <translation>Usted lo aceptó para un archivo anterior con los mismos encabezados.</translation>
    </message>
    <message>
        <source>Its header says so.</source>
        <translation>Lo dice su encabezado.</translation>
    </message>
    <message>
        <source>Its header and its values fit this.</source>
        <translation>Su encabezado y sus valores encajan con esto.</translation>
    </message>
    <message>
        <source>The sheet&apos;s name or title says so.</source>
        <translation>Lo dice el nombre o el título de la hoja.</translation>
    </message>
    <message>
        <source>It holds numbers, and its header names a step of production.</source>
        <translation>Contiene números y su encabezado nombra un paso de producción.</translation>
    </message>
    <message>
        <source>It fits the names or the speeds on another sheet.</source>
        <translation>Encaja con los nombres o las velocidades de otra hoja.</translation>
    </message>
    <message>
        <source>It fits the names in the open plan.</source>
        <translation>Encaja con los nombres del plan abierto.</translation>
    </message>
    <message>
        <source>It holds numbers, and no other meaning was found.</source>
        <translation>Contiene números y no se encontró otro significado.</translation>
    </message>
    <message>
        <source>No other column could hold this.</source>
        <translation>Ninguna otra columna podría contenerlo.</translation>
    </message>
    <message>
        <source>The jobs have quantities, so a product&apos;s time is taken to be per piece.</source>
        <translation>Los trabajos tienen cantidades, así que el tiempo de un producto se toma por pieza.</translation>
    </message>
    <message>
        <source>No use for it in planning was found.</source>
        <translation>No se le encontró uso en la planificación.</translation>
    </message>
    <message>
        <source>Why: {reason}</source>
        <translation>Motivo: {reason}</translation>
    </message>
    <message>
        <source>Assumed: {reason}</source>
        <translation>Supuesto: {reason}</translation>
    </message>
    <message>
        <source>A product needs a name.</source>
        <translation>Un producto necesita un nombre.</translation>
    </message>
    <message>
        <source>The time of a speed must be between 0 and {limit:,}.</source>
        <translation>El tiempo de una velocidad debe estar entre 0 y {limit:,}.</translation>
    </message>
    <message>
        <source>A quantity must be above 0 and at most {limit:,}.</source>
        <translation>Una cantidad debe ser mayor que 0 y como máximo {limit:,}.</translation>
    </message>
    <message>
        <source>There are two speeds for &apos;{product}&apos;.</source>
        <translation>Hay dos velocidades para «{product}».</translation>
    </message>
    <message>
        <source>This plan runs round the clock, nights and weekends included.</source>
        <translation>Este plan trabaja las 24 horas, incluso de noche y los fines de semana.</translation>
    </message>
    <message>
        <source>Machines that run round the clock, nights and weekends included: {count} of {total}.</source>
        <translation>Máquinas que trabajan las 24 horas, incluso de noche y los fines de semana: {count} de {total}.</translation>
    </message>
    <message>
        <source>No job became late.</source>
        <translation>Ningún trabajo pasó a estar atrasado.</translation>
    </message>
    <message>
        <source>Became late: {jobs}.</source>
        <translation>Pasaron a estar atrasados: {jobs}.</translation>
    </message>
    <message>
        <source>Still late: {jobs}.</source>
        <translation>Siguen atrasados: {jobs}.</translation>
    </message>
    <message>
        <source>On time again: {jobs}.</source>
        <translation>De nuevo a tiempo: {jobs}.</translation>
    </message>
    <message>
        <source>Nothing changes in the next shift, until {until}.</source>
        <translation>Nada cambia en el próximo turno, hasta el {until}.</translation>
    </message>
    <message>
        <source>{job} is new on {machine} at {start}.</source>
        <translation>{job} es nuevo en {machine}, el {start}.</translation>
    </message>
    <message>
        <source>{job} is on {machine} at {start}, and was on {old_machine} at {old_start}.</source>
        <translation>{job} va en {machine} el {start}; antes iba en {old_machine} el {old_start}.</translation>
    </message>
    <message>
        <source>Partly done, but the machine has other work or the job is not there yet, so planned again: {jobs}.</source>
        <translation>Hechos en parte, pero la máquina tiene otro trabajo o el trabajo aún no llega; se planifican de nuevo: {jobs}.</translation>
    </message>
    <message>
        <source>{percent}% left</source>
        <translation>Falta el {percent} %</translation>
    </message>
    <message>
        <source>{left} left of {quantity}</source>
        <translation>Faltan {left} de {quantity}</translation>
    </message>
    <message>
        <source>{work_left}, if it ran as planned</source>
        <translation>{work_left}, si avanzó según el plan</translation>
    </message>
    <message>
        <source>Your columns</source>
        <translation>Sus columnas</translation>
    </message>
    <message>
        <source>The order does not fit into the working hours without moving promised work.</source>
        <translation>El pedido no cabe en el horario sin mover trabajo ya prometido.</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Sin empezar</translation>
    </message>
    <message>
        <source>Finished {time}</source>
        <translation>Terminado: {time}</translation>
    </message>
    <message>
        <source>{done} of {quantity} done</source>
        <translation>{done} hechos de {quantity}</translation>
    </message>
    <message>
        <source>{percent}% done</source>
        <translation>{percent} % hecho</translation>
    </message>
    <message>
        <source>Running on {machine}</source>
        <translation>En marcha en {machine}</translation>
    </message>
    <message>
        <source>When can we deliver?</source>
        <translation>¿Cuándo podemos entregar?</translation>
    </message>
    <message>
        <source>Find the date</source>
        <translation>Buscar la fecha</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>Pedido nuevo</translation>
    </message>
    <message>
        <source>The customer &amp;asks for</source>
        <translation>El cliente lo &amp;pide para</translation>
    </message>
    <message>
        <source>Looking for the earliest date…</source>
        <translation>Buscando la primera fecha…</translation>
    </message>
    <message>
        <source>The earliest date that makes no promised order later.</source>
        <translation>La primera fecha que no atrasa ningún pedido prometido.</translation>
    </message>
    <message>
        <source>As the customer asks. {cost}</source>
        <translation>Como pide el cliente. {cost}</translation>
    </message>
    <message>
        <source>{date} cannot be met, even if this order goes first.</source>
        <translation>No se llega a {date}, aunque este pedido vaya primero.</translation>
    </message>
    <message>
        <source>Putting this order first gives no earlier date.</source>
        <translation>Poner este pedido primero no adelanta la fecha.</translation>
    </message>
    <message>
        <source>The search is still being prepared. In a moment it may find better dates.</source>
        <translation>La búsqueda aún se está preparando. En un momento podría hallar mejores fechas.</translation>
    </message>
    <message>
        <source>Planned to finish {time}.</source>
        <translation>Fin previsto: {time}.</translation>
    </message>
    <message>
        <source>Promise this date</source>
        <translation>Prometer esta fecha</translation>
    </message>
    <message>
        <source>No promised order is later.</source>
        <translation>No se atrasa ningún pedido prometido.</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>Una columna necesita un nombre.</translation>
    </message>
    <message>
        <source>There is already a column named &apos;{name}&apos;.</source>
        <translation>Ya hay una columna llamada «{name}».</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a speed.</source>
        <translation>«{text}» no es una velocidad.</translation>
    </message>
    <message>
        <source>Give it in hours, since a day of work can be of any length.</source>
        <translation>Indíquela en horas, porque un día de trabajo puede tener cualquier duración.</translation>
    </message>
    <message>
        <source>Type it like 2.5 each, 2 per 1000 or 45 per order.</source>
        <translation>Escríbala como 2,5 cada uno, 2 por 1000 o 45 por pedido.</translation>
    </message>
    <message>
        <source>Type it like 3000/h, 2.5 s each, 2 h per 1000 or 45 min per order.</source>
        <translation>Escríbala como 3000/h, 2,5 s cada uno, 2 h por 1000 o 45 min por pedido.</translation>
    </message>
    <message>
        <source>{time} per order</source>
        <translation>{time} por pedido</translation>
    </message>
    <message>
        <source>{time} each</source>
        <translation>{time} cada uno</translation>
    </message>
    <message>
        <source>{time} per {quantity}</source>
        <translation>{time} por {quantity}</translation>
    </message>
    <message>
        <source>New product</source>
        <translation>Producto nuevo</translation>
    </message>
    <message>
        <source>The shop does not know &apos;{product}&apos; yet. Add it?</source>
        <translation>El taller aún no conoce «{product}». ¿Agregarlo?</translation>
    </message>
    <message>
        <source>The shop does not know these products yet. Add them?</source>
        <translation>El taller aún no conoce estos productos. ¿Agregarlos?</translation>
    </message>
    <message>
        <source>&apos;{product}&apos; is like</source>
        <translation>«{product}» es como</translation>
    </message>
    <message>
        <source>The others ({count:,}) are like</source>
        <translation>Los demás ({count:,}) son como</translation>
    </message>
    <message>
        <source>It gets that product&apos;s route, speeds and family. You can change them under Speeds.</source>
        <translation>Recibe la ruta, las velocidades y la familia de ese producto. Puede cambiarlas en Velocidades.</translation>
    </message>
    <message>
        <source>No other product</source>
        <translation>Ningún otro producto</translation>
    </message>
    <message>
        <source>Clear this filter</source>
        <translation>Quitar este filtro</translation>
    </message>
    <message>
        <source>Sort, smallest first</source>
        <translation>Ordenar de menor a mayor</translation>
    </message>
    <message>
        <source>Sort, largest first</source>
        <translation>Ordenar de mayor a menor</translation>
    </message>
    <message>
        <source>Keep this order</source>
        <translation>Conservar este orden</translation>
    </message>
    <message>
        <source>Sorting changes only the view. This stores the order, which some rules follow.</source>
        <translation>Ordenar solo cambia la vista. Esto guarda el orden, que algunas reglas siguen.</translation>
    </message>
    <message>
        <source>Back to the original order</source>
        <translation>Volver al orden original</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Values to show</source>
        <translation>Valores que se muestran</translation>
    </message>
    <message>
        <source>(All)</source>
        <translation>(Todos)</translation>
    </message>
    <message>
        <source>(Blank)</source>
        <translation>(Vacías)</translation>
    </message>
    <message>
        <source>New product…</source>
        <translation>Producto nuevo…</translation>
    </message>
    <message>
        <source>The speed on any machine of {stage}. No: the product skips the stage.</source>
        <translation>La velocidad en cualquier máquina de {stage}. No: el producto omite la etapa.</translation>
    </message>
    <message>
        <source>The speed on this machine. No: the product may not use it.</source>
        <translation>La velocidad en esta máquina. No: el producto no puede usarla.</translation>
    </message>
    <message>
        <source>Any product</source>
        <translation>Cualquier producto</translation>
    </message>
    <message>
        <source>This row holds for any product. Add a product in the last row.</source>
        <translation>Esta fila vale para cualquier producto. Agregue un producto en la última fila.</translation>
    </message>
    <message>
        <source>Products and speeds</source>
        <translation>Productos y velocidades</translation>
    </message>
    <message>
        <source>Add product</source>
        <translation>Agregar producto</translation>
    </message>
    <message>
        <source>By machine</source>
        <translation>Por máquina</translation>
    </message>
    <message>
        <source>Show a column for each machine</source>
        <translation>Mostrar una columna para cada máquina</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Usarla</translation>
    </message>
    <message>
        <source>To give speeds by product, use your column &apos;{column}&apos; as the product.</source>
        <translation>Para dar velocidades por producto, use su columna «{column}» como producto.</translation>
    </message>
    <message>
        <source>Take products from a column</source>
        <translation>Tomar los productos de una columna</translation>
    </message>
    <message>
        <source>Times that were typed by hand and do not follow the speeds: {count:,}.</source>
        <translation>Tiempos escritos a mano que no siguen las velocidades: {count:,}.</translation>
    </message>
    <message>
        <source>These products have no jobs, and their rows could not be read, so they were left out: {products}.</source>
        <translation>Estos productos no tienen trabajos y sus filas no se pudieron leer, así que se dejaron fuera: {products}.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is neither yes nor no.</source>
        <translation>«{text}» no es ni sí ni no.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; says which jobs go through {stage}.</source>
        <translation>La columna «{column}» dice qué trabajos pasan por {stage}.</translation>
    </message>
    <message>
        <source>A yes/no column needs a stage&apos;s name in its header. The stages are: {stages}.</source>
        <translation>Una columna de sí o no necesita el nombre de una etapa en su encabezado. Las etapas son: {stages}.</translation>
    </message>
    <message>
        <source>Working hours need a plan with dates.</source>
        <translation>El horario necesita un plan con fechas.</translation>
    </message>
    <message>
        <source>Add --start DATETIME.</source>
        <translation>Agregue --start DATETIME.</translation>
    </message>
    <message>
        <source>When does the shop work?</source>
        <translation>¿Cuándo trabaja el taller?</translation>
    </message>
    <message>
        <source>The plan already counts from {time}. &apos;Now&apos; cannot be earlier.</source>
        <translation>El plan ya cuenta desde {time}. «Ahora» no puede ser antes.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; was read as the quantity that is done.</source>
        <translation>La columna «{column}» se leyó como la cantidad hecha.</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, the rows of these jobs report nothing: {jobs}.</source>
        <translation>En «{sheet}», las filas de estos trabajos no informan nada: {jobs}.</translation>
    </message>
    <message>
        <source>There is no job &apos;{job}&apos;.</source>
        <translation>No existe el trabajo «{job}».</translation>
    </message>
    <message>
        <source>{stage} has no machine &apos;{name}&apos;. Its machines are: {machines}.</source>
        <translation>{stage} no tiene la máquina «{name}». Sus máquinas son: {machines}.</translation>
    </message>
    <message>
        <source>There is no machine &apos;{name}&apos;. The machines are: {machines}.</source>
        <translation>No existe la máquina «{name}». Las máquinas son: {machines}.</translation>
    </message>
    <message>
        <source>Several stages have a machine &apos;{name}&apos;. Name the stage too.</source>
        <translation>Varias etapas tienen una máquina «{name}». Indique también la etapa.</translation>
    </message>
    <message>
        <source>The row says that the work has not started, and also that some is done.</source>
        <translation>La fila dice que el trabajo no ha empezado, y también que hay algo hecho.</translation>
    </message>
    <message>
        <source>Less is done than was reported before, and today&apos;s figure counts: {jobs}.</source>
        <translation>Hay menos hecho de lo que se informó antes, y cuenta la cifra de hoy: {jobs}.</translation>
    </message>
    <message>
        <source>{job} has several quantities at one stage ({amounts}). What do they mean?</source>
        <translation>{job} tiene varias cantidades en una etapa ({amounts}). ¿Qué significan?</translation>
    </message>
    <message>
        <source>totals so far: the latest counts</source>
        <translation>acumulados: cuenta el último</translation>
    </message>
    <message>
        <source>Repeated rows of progress were read as {meaning}.</source>
        <translation>Las filas de avance repetidas se leyeron como {meaning}.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>This file holds no plan to go on from. Solve it first, and save the result as .ffs.</source>
        <translation>Este archivo no tiene un plan del cual partir. Resuélvalo primero y guarde el resultado como .ffs.</translation>
    </message>
    <message>
        <source>This plan has dates, so now must be one too, like 2027-01-04T06:00.</source>
        <translation>Este plan tiene fechas, así que ahora también debe serlo, como 2027-01-04T06:00.</translation>
    </message>
    <message>
        <source>This plan counts in plain numbers, so now must be one.</source>
        <translation>Este plan usa números simples, así que ahora debe ser un número.</translation>
    </message>
    <message>
        <source>{stage} forbids some changes, but none to or from {names}. Check that under Setups.</source>
        <translation>{stage} prohíbe algunos cambios, pero ninguno hacia o desde {names}. Revíselo en Preparaciones.</translation>
    </message>
    <message>
        <source>&apos;{machine}&apos; has no setup table of its own, so the file&apos;s was not used.</source>
        <translation>«{machine}» no tiene tabla de preparaciones propia, así que no se usó la del archivo.</translation>
    </message>
    <message>
        <source>A row is for a stage or for a person or tool, not for both.</source>
        <translation>Una fila es para una etapa o para una persona o herramienta, no para ambas.</translation>
    </message>
    <message>
        <source>You may add After (jobs) and Own route (stages), with commas between the names.</source>
        <translation>En Jobs puede agregar After (trabajos previos) y Own route (etapas), con comas entre los nombres.</translation>
    </message>
    <message>
        <source>For one machine, write &apos;Machine: its stage, its name&apos;. An x forbids a change.</source>
        <translation>Para una máquina, escriba «Machine: su etapa, su nombre» en vez de «Stage:». Una x prohíbe un cambio.</translation>
    </message>
    <message>
        <source>How many there are. For their own hours, add &apos;Person or tool&apos; to Shifts or Calendar.</source>
        <translation>Cuántos hay. Para su propio horario, agregue «Person or tool» junto a Stage en Shifts o Calendar.</translation>
    </message>
    <message>
        <source>Jobs, Families and Machines limit the need to those named. Empty: it holds for all.</source>
        <translation>Jobs, Families y Machines limitan la necesidad a los nombrados. Vacío: vale para todos.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; is not on the sheet People and tools.</source>
        <translation>«{name}» no está en la hoja de personas y herramientas.</translation>
    </message>
    <message>
        <source>The sheet Needs names families that nothing else has: {families}.</source>
        <translation>La hoja de necesidades nombra familias que no aparecen en otro lugar: {families}.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; is not an earlier stage.</source>
        <translation>«{name}» no es una etapa anterior.</translation>
    </message>
    <message>
        <source>After &apos;Machine:&apos;, write the stage, a comma and the machine.</source>
        <translation>Después de los dos puntos, escriba la etapa, una coma y la máquina.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; has a time at &apos;{stage}&apos;. Put that stage in its route, or clear the time.</source>
        <translation>El trabajo «{job}» tiene un tiempo en «{stage}». Incluya esa etapa en su ruta o borre el tiempo.</translation>
    </message>
    <message>
        <source>These jobs would wait for each other, so none could start: {jobs}.</source>
        <translation>Estos trabajos se esperarían entre sí y ninguno podría empezar: {jobs}.</translation>
    </message>
    <message>
        <source>Give job &apos;{job}&apos; its times first, and then its route.</source>
        <translation>Dé primero sus tiempos al trabajo «{job}», y después su ruta.</translation>
    </message>
    <message>
        <source>Person or tool {number}</source>
        <translation>Persona o herramienta {number}</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>no wait</source>
        <translation>sin espera</translation>
    </message>
    <message>
        <source>Type a share of the lot, such as 25%, or a number of pieces, such as 500.</source>
        <translation>Escriba una parte del lote, como 25%, o un número de piezas, como 500.</translation>
    </message>
    <message>
        <source>the whole lot</source>
        <translation>todo el lote</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ninguno)</translation>
    </message>
    <message>
        <source>No mould or tool is set for {names}, unlike the other families. Add one under People and tools.</source>
        <translation>A diferencia de las demás familias, {names} no tiene molde ni herramienta. Agréguelo en Personas y herramientas.</translation>
    </message>
    <message>
        <source>These jobs have no quantity, so nothing of them is sent ahead: {jobs}. A share such as 25% needs none.</source>
        <translation>Estos trabajos no tienen cantidad, así que no se adelanta nada de ellos: {jobs}. Una parte, como 25%, no la necesita.</translation>
    </message>
    <message>
        <source>&apos;{stage}&apos; now uses the machines, working hours and setups of &apos;{owner}&apos; in place of its own.</source>
        <translation>«{stage}» usa ahora las máquinas, el horario y las preparaciones de «{owner}» en lugar de los propios.</translation>
    </message>
    <message>
        <source>&apos;{stage}&apos; now has machines of its own, like those of &apos;{owner}&apos;.</source>
        <translation>«{stage}» tiene ahora máquinas propias, iguales a las de «{owner}».</translation>
    </message>
    <message>
        <source>These jobs no longer wait for what was removed: {jobs}.</source>
        <translation>Estos trabajos ya no esperan a lo que se quitó: {jobs}.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; uses the machines of &apos;{owner}&apos;, so it has none of its own to describe.</source>
        <translation>La etapa «{stage}» usa las máquinas de «{owner}», así que no tiene máquinas propias que describir.</translation>
    </message>
    <message>
        <source>The plan was still getting better. More time is likely to help.</source>
        <translation>El plan seguía mejorando. Es probable que más tiempo ayude.</translation>
    </message>
    <message>
        <source>Still getting better.</source>
        <translation>Sigue mejorando.</translation>
    </message>
    <message>
        <source>The plan has settled.</source>
        <translation>El plan ya es estable.</translation>
    </message>
    <message>
        <source>No plan meets the goal better.</source>
        <translation>Ningún plan cumple mejor el objetivo.</translation>
    </message>
    <message>
        <source>No plan can be more than {percent}% better.</source>
        <translation>Como máximo se puede mejorar un {percent} %.</translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation>Buscar más tiempo</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Setup end</source>
        <translation>Fin de prep.</translation>
    </message>
    <message>
        <source>Mounted</source>
        <translation>Montada</translation>
    </message>
    <message>
        <source>{count} instead of {old}, with the same working hours.</source>
        <translation>{count} en vez de {old}, con el mismo horario.</translation>
    </message>
    <message>
        <source>One more: {name}</source>
        <translation>Uno más: {name}</translation>
    </message>
    <message>
        <source>Waits for its parts: {jobs}</source>
        <translation>Espera sus piezas: {jobs}</translation>
    </message>
    <message>
        <source>The jobs ahead of it wait for {name}</source>
        <translation>Los trabajos que van delante esperan a {name}</translation>
    </message>
    <message>
        <source>Waits for {name}, in use elsewhere</source>
        <translation>Espera a {name}, en uso en otro lugar</translation>
    </message>
    <message>
        <source>Waits for the working hours of {name}</source>
        <translation>Espera el horario de {name}</translation>
    </message>
    <message>
        <source>Starts later, so as not to run out of pieces from the stage before</source>
        <translation>Empieza más tarde para no quedarse sin piezas de la etapa anterior</translation>
    </message>
    <message>
        <source>Starts later, so as not to wait too long for its next stage</source>
        <translation>Empieza más tarde para no esperar demasiado su siguiente etapa</translation>
    </message>
    <message>
        <source>Waits for its planned start</source>
        <translation>Espera su inicio previsto</translation>
    </message>
    <message>
        <source>Paused outside the working hours of {name}</source>
        <translation>En pausa fuera del horario de {name}</translation>
    </message>
    <message>
        <source>It loses {time} in waiting for {name}.</source>
        <translation>Pierde {time} esperando a {name}.</translation>
    </message>
    <message>
        <source>Waits for {name}, in use for {jobs}</source>
        <translation>Espera a {name}, en uso para {jobs}</translation>
    </message>
    <message>
        <source>It cannot start until {job} is complete.</source>
        <translation>No puede empezar hasta que termine {job}.</translation>
    </message>
    <message>
        <source>Rules link this shop&apos;s stages, so the decoder places one whole job at a time.</source>
        <translation>Hay reglas que enlazan las etapas de este taller, así que el decodificador coloca un trabajo entero cada vez.</translation>
    </message>
    <message>
        <source>{job} reaches {stage} at {arrival}. {machine} wins: it keeps the longest wait, and finishes at {end}.</source>
        <translation>{job} llega a {stage} en {arrival}. Gana {machine}: respeta la espera máxima y termina en {end}.</translation>
    </message>
    <message>
        <source>This order gives no plan. {reason} Try another.</source>
        <translation>Este orden no da ningún plan. {reason} Pruebe otro.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Set up by</source>
        <translation>Preparada por</translation>
    </message>
    <message>
        <source>Run by</source>
        <translation>Atendida por</translation>
    </message>
    <message>
        <source>Not there</source>
        <translation>Ausente</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>Personas y herramientas</translation>
    </message>
    <message>
        <source>Show the main ones</source>
        <translation>Mostrar las principales</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>A list per person or tool</source>
        <translation>Una lista por persona o herramienta</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned before the new start. Unpin it under &apos;Under way&apos;, or start earlier.</source>
        <translation>El trabajo «{job}» está fijado antes del nuevo inicio. Suéltelo en «En curso» o empiece antes.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; skips stage &apos;{stage}&apos;, or is pinned there already.</source>
        <translation>El trabajo «{job}» omite la etapa «{stage}» o ya está fijado en ella.</translation>
    </message>
    <message>
        <source>An operation cannot be pinned before the plan&apos;s start.</source>
        <translation>No se puede fijar una operación antes del inicio del plan.</translation>
    </message>
    <message>
        <source>There is no operation left to pin.</source>
        <translation>No quedan operaciones por fijar.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; has no operation left to pin.</source>
        <translation>Al trabajo «{job}» no le quedan operaciones por fijar.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on &apos;{machine}&apos;, which it may not use. Pin it on another machine.</source>
        <translation>El trabajo «{job}» está fijado en «{machine}», que no puede usar. Fíjelo en otra máquina.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on &apos;{machine}&apos; at {start}, but cannot get there before {arrival}. Pin it later, unpin it, or pin its earlier operations too.</source>
        <translation>El trabajo «{job}» está fijado en «{machine}» para {start}, pero no puede llegar antes de {arrival}. Fíjelo más tarde, suéltelo o fije también sus operaciones anteriores.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on &apos;{machine}&apos; at {start} and runs into closed time, but the stage may not pause. Move it, add overtime, or let the stage pause.</source>
        <translation>El trabajo «{job}» está fijado en «{machine}» para {start} y llega a horas de cierre, pero la etapa no admite pausas. Muévalo, agregue horas extra o permita pausas en la etapa.</translation>
    </message>
    <message>
        <source>Jobs &apos;{other}&apos; and &apos;{job}&apos; are both pinned on &apos;{machine}&apos; at {start}. Move or unpin one.</source>
        <translation>Los trabajos «{other}» y «{job}» están fijados a la vez en «{machine}» para {start}. Mueva o suelte uno.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on &apos;{machine}&apos; at {start}, which leaves no time for its setup. Pin it later or unpin it.</source>
        <translation>El trabajo «{job}» está fijado en «{machine}» para {start}, sin tiempo para su preparación. Fíjelo más tarde o suéltelo.</translation>
    </message>
    <message>
        <source>The jobs that must have ended before this one can start, such as the parts of an assembly.</source>
        <translation>Los trabajos que deben terminar antes de que este empiece, como las piezas de un ensamble.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned at stage &apos;{stage}&apos;, which it skips.</source>
        <translation>El trabajo «{job}» está fijado en la etapa «{stage}», que omite.</translation>
    </message>
    <message>
        <source>A pinned operation names a job or stage that does not exist.</source>
        <translation>Una operación fijada nombra un trabajo o una etapa que no existe.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned at stage &apos;{stage}&apos;, where it is done.</source>
        <translation>El trabajo «{job}» está fijado en la etapa «{stage}», donde ya terminó.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on machine {number}, which stage &apos;{stage}&apos; does not have.</source>
        <translation>El trabajo «{job}» está fijado en la máquina {number}, que no existe en la etapa «{stage}».</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned at stage &apos;{stage}&apos; before the plan&apos;s start.</source>
        <translation>El trabajo «{job}» está fijado en la etapa «{stage}» antes del inicio del plan.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned twice at stage &apos;{stage}&apos;.</source>
        <translation>El trabajo «{job}» está fijado dos veces en la etapa «{stage}».</translation>
    </message>
    <message>
        <source>Machine &apos;{machine}&apos; is not free and set up for job &apos;{job}&apos;, which is pinned at {start}.</source>
        <translation>La máquina «{machine}» no está libre y preparada para el trabajo «{job}», fijado para {start}.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; does not reach machine &apos;{machine}&apos; in time for its pinned start at {start}.</source>
        <translation>El trabajo «{job}» no llega a la máquina «{machine}» a tiempo para su inicio fijado ({start}).</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on another machine than &apos;{machine}&apos;.</source>
        <translation>El trabajo «{job}» está fijado en una máquina distinta de «{machine}».</translation>
    </message>
    <message>
        <source>{job} could no longer start at {start} on {machine}, where it is pinned. Unpin it first.</source>
        <translation>{job} ya no podría empezar en {machine} cuando está fijado ({start}). Suéltelo primero.</translation>
    </message>
    <message>
        <source>No other order was found that works. Unpin or move a pinned operation, or add working hours.</source>
        <translation>No se encontró otro orden que funcione. Suelte o mueva una operación fijada, o amplíe los horarios.</translation>
    </message>
    <message>
        <source>This method&apos;s job order cannot keep to the pinned operations and working hours, so it was adjusted.</source>
        <translation>La secuencia de este método no respeta las operaciones fijadas y los horarios, así que se ajustó.</translation>
    </message>
    <message>
        <source>{job} is pinned on {machine}, so there is nothing to choose. It finishes at {end}.</source>
        <translation>{job} está fijado en {machine}, así que no hay nada que elegir. Termina en {end}.</translation>
    </message>
    <message>
        <source>Unpin everything</source>
        <translation>Soltar todo lo fijado</translation>
    </message>
    <message>
        <source>Unpin {what}</source>
        <translation>Soltar {what}</translation>
    </message>
    <message>
        <source>Unpin e&amp;verything before {time}</source>
        <translation>Soltar t&amp;odo lo anterior a {time}</translation>
    </message>
    <message>
        <source>Unpin the whole j&amp;ob</source>
        <translation>Soltar todo el traba&amp;jo</translation>
    </message>
    <message>
        <source>&amp;Unpin this operation</source>
        <translation>&amp;Soltar esta operación</translation>
    </message>
    <message>
        <source>Pin or unpin the bar</source>
        <translation>Fijar o soltar la barra</translation>
    </message>
    <message>
        <source>Pin or unpin the job</source>
        <translation>Fijar o soltar el trabajo</translation>
    </message>
    <message>
        <source>Job to pin…</source>
        <translation>Trabajo por fijar…</translation>
    </message>
    <message>
        <source>Pinned operations</source>
        <translation>Operaciones fijadas</translation>
    </message>
    <message>
        <source>Pin an operation</source>
        <translation>Fijar una operación</translation>
    </message>
    <message>
        <source>Unpin operation</source>
        <translation>Soltar operación</translation>
    </message>
    <message>
        <source>Nothing new begins before Now. Pinned operations stay where they are, and other work goes around them.</source>
        <translation>Nada nuevo empieza antes de Ahora. Las operaciones fijadas no se mueven, y el resto se acomoda a ellas.</translation>
    </message>
    <message>
        <source>Pinned, so that the longest wait is kept: {operations}.</source>
        <translation>Fijadas para respetar la espera máxima: {operations}.</translation>
    </message>
    <message>
        <source>The longest wait can no longer be kept: {operations}.</source>
        <translation>Ya no se puede respetar la espera máxima: {operations}.</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>las suyas</translation>
    </message>
    <message>
        <source>&apos;{stage}&apos; has no setup times, so &apos;{name}&apos; has nothing to do there. Give them under Setups.</source>
        <translation>«{stage}» no tiene tiempos de preparación, así que «{name}» no tiene nada que hacer allí. Escríbalos en Preparaciones.</translation>
    </message>
    <message>
        <source>&apos;{stage}&apos; comes last for job &apos;{job}&apos;. You can change that under Route.</source>
        <translation>«{stage}» queda al final para el trabajo «{job}». Puede cambiarlo en Ruta.</translation>
    </message>
    <message>
        <source>A job without a family counts as &apos;{name}&apos; until you give it one.</source>
        <translation>Un trabajo sin familia cuenta como «{name}» hasta que le dé una.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; no longer has a route of its own.</source>
        <translation>El trabajo «{job}» ya no tiene una ruta propia.</translation>
    </message>
    <message>
        <source>Uses the
machines of</source>
        <translation>Usa las
máquinas de</translation>
    </message>
    <message>
        <source>Progress comes from what is reported on the plan, or from a progress list. It cannot be typed here.</source>
        <translation>El avance viene de lo que se informa en el plan o de una lista de avance. No se puede escribir aquí.</translation>
    </message>
    <message>
        <source>The order in which this job visits its stages. Double-click a cell to change it.</source>
        <translation>El orden en que este trabajo pasa por sus etapas. Haga doble clic en una celda para cambiarlo.</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>Double-click a cell to pick them.</source>
        <translation>Haga doble clic en una celda para elegirlos.</translation>
    </message>
    <message>
        <source>as in Stages</source>
        <translation>como en Etapas</translation>
    </message>
    <message>
        <source>These are the machines of &apos;{stage}&apos;.</source>
        <translation>Estas son las máquinas de «{stage}».</translation>
    </message>
    <message>
        <source>A job that waits for other jobs</source>
        <translation>Un trabajo que espera a otros</translation>
    </message>
    <message>
        <source>A longest wait between stages</source>
        <translation>Una espera máxima entre etapas</translation>
    </message>
    <message>
        <source>A return to the same machines</source>
        <translation>Una vuelta a las mismas máquinas</translation>
    </message>
    <message>
        <source>A job with its own route</source>
        <translation>Un trabajo con su propia ruta</translation>
    </message>
    <message>
        <source>Sending part of a lot ahead</source>
        <translation>Adelantar parte de un lote</translation>
    </message>
    <message>
        <source>Setup times that differ by machine</source>
        <translation>Preparaciones distintas en cada máquina</translation>
    </message>
    <message>
        <source>Setters, operators, moulds and tools</source>
        <translation>Preparadores, operarios, moldes y herramientas</translation>
    </message>
    <message>
        <source>Who does the changeovers?</source>
        <translation>¿Quién hace las preparaciones?</translation>
    </message>
    <message>
        <source>Setter</source>
        <translation>Preparador</translation>
    </message>
    <message>
        <source>Who runs the machines?</source>
        <translation>¿Quién opera las máquinas?</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operarios</translation>
    </message>
    <message>
        <source>A machine runs only while one of them tends it.</source>
        <translation>Una máquina funciona solo mientras uno de ellos la atiende.</translation>
    </message>
    <message>
        <source>Which moulds or tools are shared?</source>
        <translation>¿Qué moldes o herramientas se comparten?</translation>
    </message>
    <message>
        <source>Mould</source>
        <translation>Molde</translation>
    </message>
    <message>
        <source>At these stages</source>
        <translation>En estas etapas</translation>
    </message>
    <message>
        <source>For these families</source>
        <translation>Para estas familias</translation>
    </message>
    <message>
        <source>Each family has its own</source>
        <translation>Cada familia tiene el suyo</translation>
    </message>
    <message>
        <source>Tick at least one stage.</source>
        <translation>Marque al menos una etapa.</translation>
    </message>
    <message>
        <source>Tick at least one family.</source>
        <translation>Marque al menos una familia.</translation>
    </message>
    <message>
        <source>How many of each</source>
        <translation>Cuántos de cada uno</translation>
    </message>
    <message>
        <source>How many at a time</source>
        <translation>Cuántos a la vez</translation>
    </message>
    <message>
        <source>Where it is needed</source>
        <translation>Dónde se necesita</translation>
    </message>
    <message>
        <source>Working hours…</source>
        <translation>Horario…</translation>
    </message>
    <message>
        <source>Add a stage</source>
        <translation>Agregar una etapa</translation>
    </message>
    <message>
        <source>Add person or tool</source>
        <translation>Agregar persona o herramienta</translation>
    </message>
    <message>
        <source>A mounted tool is there at all hours.</source>
        <translation>Una herramienta montada está disponible a toda hora.</translation>
    </message>
    <message>
        <source>New name…</source>
        <translation>Nuevo nombre…</translation>
    </message>
    <message>
        <source>Add a stage…</source>
        <translation>Otra etapa…</translation>
    </message>
    <message>
        <source>There is no family &apos;{text}&apos;. Give it to a job or a product first.</source>
        <translation>No existe la familia «{text}». Asígnela primero a un trabajo o a un producto.</translation>
    </message>
    <message>
        <source>Double-click to pick some. Blank: it is needed for all of them.</source>
        <translation>Haga doble clic para elegir algunos. En blanco: se necesita para todos.</translation>
    </message>
    <message>
        <source>Mounted at {stages}</source>
        <translation>Montada en {stages}</translation>
    </message>
    <message>
        <source>Needed for</source>
        <translation>Se necesita para</translation>
    </message>
    <message>
        <source>This follows from the table below. Change it there.</source>
        <translation>Esto resume la tabla de abajo. Cámbielo allí.</translation>
    </message>
    <message>
        <source>nothing yet</source>
        <translation>nada todavía</translation>
    </message>
    <message>
        <source>The stage at which it is needed.</source>
        <translation>La etapa en que se necesita.</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>own shifts</source>
        <translation>turnos propios</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todo</translation>
    </message>
    <message>
        <source>{name} may not directly follow {before}.</source>
        <translation>{name} no puede ir justo después de {before}.</translation>
    </message>
    <message>
        <source>{name} may not be a machine&apos;s first.</source>
        <translation>{name} no puede ser lo primero en una máquina.</translation>
    </message>
    <message>
        <source>Forbid</source>
        <translation>Prohibir</translation>
    </message>
    <message>
        <source>Give it a table of its own</source>
        <translation>Darle una tabla propia</translation>
    </message>
    <message>
        <source>This machine takes the same setup times as the rest of its stage.</source>
        <translation>Esta máquina tiene los mismos tiempos de preparación que el resto de su etapa.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Permitir</translation>
    </message>
    <message>
        <source>This machine goes from one job to the next without a setup.</source>
        <translation>Esta máquina pasa de un trabajo al siguiente sin preparación.</translation>
    </message>
    <message>
        <source>Select the changes that must not happen, and press Forbid.</source>
        <translation>Seleccione los cambios que no deben ocurrir y pulse Prohibir.</translation>
    </message>
    <message>
        <source>Only the machines with a table of their own have setups at this stage.</source>
        <translation>En esta etapa solo tienen preparaciones las máquinas con tabla propia.</translation>
    </message>
    <message>
        <source>With a table of their own: {machines}.</source>
        <translation>Con tabla propia: {machines}.</translation>
    </message>
    <message>
        <source>Drag into order</source>
        <translation>Arrastre para ordenar</translation>
    </message>
    <message>
        <source>The next stage may begin when this much is done here: a share such as 25%, or pieces such as 500.</source>
        <translation>La etapa siguiente puede empezar cuando aquí esté hecha esta cantidad: una parte, como 25%, o piezas, como 500.</translation>
    </message>
    <message>
        <source>Send
ahead</source>
        <translation>Adelantar
parte</translation>
    </message>
    <message>
        <source>{kind}, and by machine</source>
        <translation>{kind}, y por máquina</translation>
    </message>
    <message>
        <source>Add the first of them in the program, and export again to get their sheets.</source>
        <translation>Agregue la primera persona o herramienta en el programa y vuelva a exportar para obtener sus hojas.</translation>
    </message>
    <message>
        <source>{count} pcs</source>
        <translation>{count} piezas</translation>
    </message>
    <message>
        <source>No stage follows &apos;{stage}&apos;, so this has no effect there. Set it at the stage that the job leaves.</source>
        <translation>Ninguna etapa sigue a «{stage}», así que esto no tiene efecto allí. Indíquelo en la etapa de la que sale el trabajo.</translation>
    </message>
    <message>
        <source>A job or family that may not follow another</source>
        <translation>Un trabajo o familia que no puede seguir a otro</translation>
    </message>
    <message>
        <source>A setup waits until one of them is free.</source>
        <translation>Una preparación espera hasta que uno de ellos esté libre.</translation>
    </message>
    <message>
        <source>A tool is on one machine at a time, from the setup to the end of the job.</source>
        <translation>Una herramienta está en una sola máquina a la vez, desde la preparación hasta el final del trabajo.</translation>
    </message>
    <message>
        <source>For these jobs</source>
        <translation>Para estos trabajos</translation>
    </message>
    <message>
        <source>For a mould per kind of product, give the jobs their families first.</source>
        <translation>Para un molde por tipo de producto, dé primero sus familias a los trabajos.</translation>
    </message>
    <message>
        <source>Tick at least one job.</source>
        <translation>Marque al menos un trabajo.</translation>
    </message>
    <message>
        <source>Setup: while the machine is set up. Processing: while it works on the job. Mounted: both, and it stays on for a next job that needs it too.</source>
        <translation>Preparación: mientras se prepara la máquina. Proceso: mientras procesa el trabajo. Montada: ambas cosas, y sigue puesta si el trabajo siguiente también la necesita.</translation>
    </message>
    <message>
        <source>Setups at {stages}</source>
        <translation>Preparaciones en {stages}</translation>
    </message>
    <message>
        <source>Processing at {stages}</source>
        <translation>Proceso en {stages}</translation>
    </message>
    <message>
        <source>The file is open in another program, such as Excel, or you may not read it. Close it, or open a copy.</source>
        <translation>El archivo está abierto en otro programa, como Excel, o usted no tiene permiso para leerlo. Ciérrelo o abra una copia.</translation>
    </message>
    <message>
        <source>ffsgui manual</source>
        <translation>Manual de ffsgui</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Volver atrás</translation>
    </message>
    <message>
        <source>Go forward</source>
        <translation>Ir adelante</translation>
    </message>
    <message>
        <source>Find in the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>El manual está en inglés.</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Ninguna página contiene estas palabras.</translation>
    </message>
    <message>
        <source>Pages with these words: {count}. Enter shows the next.</source>
        <translation>Páginas con estas palabras: {count}. Intro muestra la siguiente.</translation>
    </message>
    <message>
        <source>This computer has no font for some letters, so they are drawn as boxes. One is {letter}, in &apos;{text}&apos;. Install a font for that language.</source>
        <translation>Este equipo no tiene una fuente para algunas letras, así que se dibujan como cuadros. Una es {letter}, en «{text}». Instale una fuente para ese idioma.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>There are setups for {given} machines, but the first line counts {count}.</source>
        <translation>Hay preparaciones para {given} máquinas, pero la primera línea indica {count}.</translation>
    </message>
    <message>
        <source>Line {line}: &apos;{text}&apos; is not understood.</source>
        <translation>Línea {line}: no se entiende «{text}».</translation>
    </message>
    <message>
        <source>Line {line}: {rows} lines of {columns} numbers must follow.</source>
        <translation>Línea {line}: deben seguir {rows} líneas de {columns} números.</translation>
    </message>
    <message>
        <source>{path} was read as a benchmark in the {layout} format. Jobs: {jobs}. Machines: {machines}.</source>
        <translation>{path} se leyó como instancia de referencia en formato {layout}. Trabajos: {jobs}. Máquinas: {machines}.</translation>
    </message>
    <message>
        <source>Line {line} counts {jobs} jobs and {machines} machines, but the numbers after it do not fit that.</source>
        <translation>La línea {line} indica {jobs} trabajos y {machines} máquinas, pero los números que siguen no cuadran.</translation>
    </message>
    <message>
        <source>This is instance {name} of {names}. Choose another with --sheet.</source>
        <translation>Esta es la instancia {name} de {names}. Elija otra con --sheet.</translation>
    </message>
    <message>
        <source>There is no instance &apos;{name}&apos;. The instances are: {names}.</source>
        <translation>No existe la instancia «{name}». Las instancias son: {names}.</translation>
    </message>
    <message>
        <source>The file holds several instances. Which one is wanted?</source>
        <translation>El archivo contiene varias instancias. ¿Cuál desea abrir?</translation>
    </message>
    <message>
        <source>The first line must count the jobs and the machines.</source>
        <translation>La primera línea debe indicar el número de trabajos y de máquinas.</translation>
    </message>
    <message>
        <source>This is a web page without a table. Open it in Excel and save it as .xlsx.</source>
        <translation>Es una página web sin tabla. Ábrala en Excel y guárdela como .xlsx.</translation>
    </message>
    <message>
        <source>The file is nested too deeply: the limit is {limit} levels.</source>
        <translation>El archivo tiene demasiados niveles de anidamiento: el límite es {limit}.</translation>
    </message>
    <message>
        <source>{name}: where and when</source>
        <translation>{name}: dónde y cuándo</translation>
    </message>
    <message>
        <source>Working hours: like the whole shop.</source>
        <translation>Horario: como todo el taller.</translation>
    </message>
    <message>
        <source>Working hours: own shifts.</source>
        <translation>Horario: turnos propios.</translation>
    </message>
    <message>
        <source>The same work now needs both &apos;{name}&apos; and &apos;{other}&apos; at once. If either will do, keep one row and raise its Available.</source>
        <translation>El mismo trabajo necesita ahora a «{name}» y a «{other}» a la vez. Si basta con uno, deje una sola fila y aumente Disponibles.</translation>
    </message>
    <message>
        <source>Job ends</source>
        <translation>El trabajo termina</translation>
    </message>
    <message>
        <source>Machine or person</source>
        <translation>Máquina o persona</translation>
    </message>
    <message>
        <source>A machine is &amp;down, or a person is away</source>
        <translation>Una máquina está &amp;parada, o falta una persona</translation>
    </message>
    <message>
        <source>Until {end}, all of them. If only some are away, change their number under People and tools.</source>
        <translation>Hasta {end}, todos. Si solo faltan algunos, cambie su número en Personas y herramientas.</translation>
    </message>
    <message>
        <source>Until {end}. Work that needs this person waits.</source>
        <translation>Hasta {end}. El trabajo que necesita a esta persona espera.</translation>
    </message>
    <message>
        <source>{name}, {shown} of {count}</source>
        <translation>{name}, {shown} de {count}</translation>
    </message>
    <message>
        <source>Try one more machine, person or tool, and halved setups, to see what saves most tardiness.</source>
        <translation>Pruebe una máquina, persona o herramienta más, y la mitad de preparación, para ver qué reduce más la tardanza.</translation>
    </message>
    <message>
        <source>How the shop spends its time</source>
        <translation>En qué emplea el taller su tiempo</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Guardar como PDF…</translation>
    </message>
    <message>
        <source>&amp;Unpin everything</source>
        <translation>&amp;Soltar todo lo fijado</translation>
    </message>
    <message>
        <source>Leave the table</source>
        <translation>Salir de la tabla</translation>
    </message>
    <message>
        <source>Check: {warning}</source>
        <translation>Revise: {warning}</translation>
    </message>
    <message>
        <source>No machine of stage &apos;{stage}&apos; may run job &apos;{job}&apos;.</source>
        <translation>Ninguna máquina de la etapa «{stage}» puede hacer el trabajo «{job}».</translation>
    </message>
    <message>
        <source>Each job follows its own route, from &apos;{sheet}&apos;.</source>
        <translation>Cada trabajo sigue su propia ruta, según «{sheet}».</translation>
    </message>
    <message>
        <source>first machine 3, with the first time</source>
        <translation>primero la máquina 3, con el primer tiempo</translation>
    </message>
    <message>
        <source>first machine 3, with the third time</source>
        <translation>primero la máquina 3, con el tercer tiempo</translation>
    </message>
    <message>
        <source>the first machine is visited third</source>
        <translation>la primera máquina se visita la tercera</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, what does a 3 in the first column mean?</source>
        <translation>En «{sheet}», ¿qué significa un 3 en la primera columna?</translation>
    </message>
    <message>
        <source>The route must name each stage that has a time, once.</source>
        <translation>La ruta debe nombrar una vez cada etapa que tiene tiempo.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; has a time under &apos;{column}&apos;, but no machine.</source>
        <translation>El trabajo «{job}» tiene un tiempo en «{column}», pero no tiene máquina.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; goes to {before} before {after}, unlike others. Is that meant?</source>
        <translation>El trabajo «{job}» pasa por {before} antes que por {after}, al revés que otros. ¿Es correcto?</translation>
    </message>
    <message>
        <source>yes, each job has its own route</source>
        <translation>sí, cada trabajo tiene su ruta</translation>
    </message>
    <message>
        <source>no, all follow one order</source>
        <translation>no, todos siguen el mismo orden</translation>
    </message>
    <message>
        <source>These jobs must come first but are not in the list, so they count as complete: {jobs}.</source>
        <translation>Estos trabajos deben ir antes pero no están en la lista, así que cuentan como terminados: {jobs}.</translation>
    </message>
    <message>
        <source>The shop stores speeds but no time per job. So add the sheet of products to each new list.</source>
        <translation>El taller guarda velocidades, pero no tiempos por trabajo. Agregue la hoja de productos a cada lista nueva.</translation>
    </message>
    <message>
        <source>A base quantity must be above 0.</source>
        <translation>Una cantidad base debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Stages: {stages}. Machines: {machines}.</source>
        <translation>Etapas: {stages}. Máquinas: {machines}.</translation>
    </message>
    <message>
        <source>No job is left to plan: all are closed, cancelled or hidden.</source>
        <translation>No queda ningún trabajo que planificar: todos están cerrados, anulados u ocultos.</translation>
    </message>
    <message>
        <source>Machine &apos;{machine}&apos; is named at several stages ({stages}). Is it the same one?</source>
        <translation>La máquina «{machine}» aparece en varias etapas ({stages}). ¿Es la misma?</translation>
    </message>
    <message>
        <source>yes, the stages share it</source>
        <translation>sí, las etapas la comparten</translation>
    </message>
    <message>
        <source>no, each stage has its own</source>
        <translation>no, cada etapa tiene la suya</translation>
    </message>
    <message>
        <source>The setups of &apos;{sheet}&apos; apply to machine &apos;{machine}&apos;.</source>
        <translation>Las preparaciones de «{sheet}» se aplican a la máquina «{machine}».</translation>
    </message>
    <message>
        <source>There are setups for other machines of &apos;{stage}&apos;, but none for &apos;{machine}&apos;. Write 0 if there is none.</source>
        <translation>Hay preparaciones para otras máquinas de «{stage}», pero no para «{machine}». Escriba 0 si no hay.</translation>
    </message>
    <message>
        <source>An efficiency must be between 1% and 1000%.</source>
        <translation>Una eficiencia debe estar entre el 1% y el 1000%.</translation>
    </message>
    <message>
        <source>A due week means the end of its Sunday.</source>
        <translation>Una semana de entrega significa el final de su domingo.</translation>
    </message>
    <message>
        <source>Under &apos;{column}&apos;, what is {text}?</source>
        <translation>En «{column}», ¿qué es {text}?</translation>
    </message>
    <message>
        <source>hours and minutes</source>
        <translation>horas y minutos</translation>
    </message>
    <message>
        <source>minutes and seconds</source>
        <translation>minutos y segundos</translation>
    </message>
    <message>
        <source>The wait after {stage} is from {least} to {most}, but a stage has one. Which counts?</source>
        <translation>La espera tras {stage} va de {least} a {most}, pero una etapa solo tiene una. ¿Cuál cuenta?</translation>
    </message>
    <message>
        <source>A wait after a job&apos;s last stage is not planned. Allow for it in the due date.</source>
        <translation>La espera tras la última etapa de un trabajo no se planifica. Téngala en cuenta en la fecha de entrega.</translation>
    </message>
    <message>
        <source>the longest</source>
        <translation>la más larga</translation>
    </message>
    <message>
        <source>the average</source>
        <translation>el promedio</translation>
    </message>
    <message>
        <source>Assumed: {answer}. Otherwise add {flags}.</source>
        <translation>Se supuso: {answer}. Si no, agregue {flags}.</translation>
    </message>
    <message>
        <source>Its numbers look like times, as in a plain table of jobs and stages.</source>
        <translation>Sus números parecen tiempos, como en una tabla simple de trabajos y etapas.</translation>
    </message>
    <message>
        <source>No other column holds this, and its values fit.</source>
        <translation>Ninguna otra columna contiene esto, y sus valores encajan.</translation>
    </message>
    <message>
        <source>The column is hidden on its sheet, and may be out of date.</source>
        <translation>La columna está oculta en su hoja y puede estar desactualizada.</translation>
    </message>
    <message>
        <source>Its meaning is not clear, and it may change the times or the dates.</source>
        <translation>Su significado no está claro, y puede cambiar los tiempos o las fechas.</translation>
    </message>
    <message>
        <source>the time of a whole job</source>
        <translation>el tiempo de un trabajo entero</translation>
    </message>
    <message>
        <source>the time of one piece</source>
        <translation>el tiempo de una pieza</translation>
    </message>
    <message>
        <source>the quantity</source>
        <translation>la cantidad</translation>
    </message>
    <message>
        <source>the quantity that the time is for</source>
        <translation>la cantidad a la que se refiere el tiempo</translation>
    </message>
    <message>
        <source>a time that no quantity changes</source>
        <translation>un tiempo que no depende de la cantidad</translation>
    </message>
    <message>
        <source>an efficiency: 50% doubles a time</source>
        <translation>una eficiencia: 50% duplica el tiempo</translation>
    </message>
    <message>
        <source>a wait before the next stage</source>
        <translation>una espera antes de la etapa siguiente</translation>
    </message>
    <message>
        <source>a setup time</source>
        <translation>un tiempo de preparación</translation>
    </message>
    <message>
        <source>the quantity that is done</source>
        <translation>la cantidad ya hecha</translation>
    </message>
    <message>
        <source>the part that is done</source>
        <translation>la parte ya hecha</translation>
    </message>
    <message>
        <source>the quantity that is left</source>
        <translation>la cantidad que falta</translation>
    </message>
    <message>
        <source>the due date</source>
        <translation>la fecha de entrega</translation>
    </message>
    <message>
        <source>the earliest start</source>
        <translation>el inicio más temprano</translation>
    </message>
    <message>
        <source>nothing that affects the plan</source>
        <translation>nada que afecte al plan</translation>
    </message>
    <message>
        <source>yes, read it</source>
        <translation>sí, leerla</translation>
    </message>
    <message>
        <source>no, leave it out</source>
        <translation>no, omitirla</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; is hidden. Does it count?</source>
        <translation>La columna «{column}» está oculta. ¿Cuenta?</translation>
    </message>
    <message>
        <source>What does column &apos;{column}&apos; hold ({values})?</source>
        <translation>¿Qué contiene la columna «{column}» ({values})?</translation>
    </message>
    <message>
        <source>Are jobs whose &apos;{column}&apos; is &apos;{status}&apos; still to be made?</source>
        <translation>¿Quedan por hacer los trabajos con «{status}» en «{column}»?</translation>
    </message>
    <message>
        <source>Jobs that column &apos;{column}&apos; calls closed or cancelled were left out: {count} ({jobs}).</source>
        <translation>Se omitieron los trabajos cerrados o anulados según la columna «{column}»: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Jobs that column &apos;{column}&apos; puts on hold are planned all the same: {count} ({jobs}).</source>
        <translation>Los trabajos en pausa según la columna «{column}» se planifican igualmente: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, some rows are hidden or filtered out ({lines}). Do they count?</source>
        <translation>En «{sheet}» hay filas ocultas o filtradas ({lines}). ¿Cuentan?</translation>
    </message>
    <message>
        <source>yes, plan them</source>
        <translation>sí, planificarlos</translation>
    </message>
    <message>
        <source>no, leave them out</source>
        <translation>no, dejar fuera</translation>
    </message>
    <message>
        <source>yes, read them</source>
        <translation>sí, leerlas</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, the hidden rows were left out: {lines}.</source>
        <translation>En «{sheet}» se omitieron las filas ocultas: {lines}.</translation>
    </message>
    <message>
        <source>The hidden rows of &apos;{sheet}&apos; were read too.</source>
        <translation>También se leyeron las filas ocultas de «{sheet}».</translation>
    </message>
    <message>
        <source>Each time is for the quantity in column &apos;{column}&apos;.</source>
        <translation>Cada tiempo se refiere a la cantidad de la columna «{column}».</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; tells the times that do not depend on the quantity.</source>
        <translation>La columna «{column}» indica los tiempos que no dependen de la cantidad.</translation>
    </message>
    <message>
        <source>The times were divided by the efficiency in column &apos;{column}&apos;.</source>
        <translation>Los tiempos se dividieron por la eficiencia de la columna «{column}».</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; is the time that passes before a job reaches its next stage.</source>
        <translation>La columna «{column}» es el tiempo que pasa hasta que un trabajo llega a su etapa siguiente.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; says what each machine may run.</source>
        <translation>La columna «{column}» indica qué puede hacer cada máquina.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; names the jobs that must be complete first.</source>
        <translation>La columna «{column}» nombra los trabajos que deben terminar antes.</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, these columns are hidden: {columns}.</source>
        <translation>En «{sheet}» están ocultas estas columnas: {columns}.</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; says how much is done. Only the rest is planned.</source>
        <translation>La columna «{column}» indica cuánto está hecho. Solo se planifica el resto.</translation>
    </message>
    <message>
        <source>&apos;{job}&apos; is listed twice for stage &apos;{stage}&apos;: it is also in {cell}. What are such rows?</source>
        <translation>«{job}» aparece dos veces en la etapa «{stage}»: también está en {cell}. ¿Qué son esas filas?</translation>
    </message>
    <message>
        <source>each is work of its own</source>
        <translation>cada una es un trabajo aparte</translation>
    </message>
    <message>
        <source>the same work: the first counts</source>
        <translation>el mismo trabajo: cuenta la primera</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is listed twice: it is also in {cell}. What are such rows?</source>
        <translation>El trabajo «{job}» aparece dos veces: también está en {cell}. ¿Qué son esas filas?</translation>
    </message>
    <message>
        <source>1 job</source>
        <translation>1 trabajo</translation>
    </message>
    <message>
        <source>1 stage</source>
        <translation>1 etapa</translation>
    </message>
    <message>
        <source>Times at {stage} are about {factor:,} times those at any other stage. Check their unit.</source>
        <translation>Los tiempos de {stage} son unas {factor:,} veces los de cualquier otra etapa. Revise su unidad.</translation>
    </message>
    <message>
        <source>Every job is due before the plan starts. Check the start and the due dates.</source>
        <translation>Todos los trabajos vencen antes de que empiece el plan. Revise el inicio y las fechas de entrega.</translation>
    </message>
    <message>
        <source>{stage} has {work} of work per machine, and the last job is due after {time}. Check the units.</source>
        <translation>{stage} tiene {work} de trabajo por máquina, y el último trabajo vence al cabo de {time}. Revise las unidades.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; takes more than {days} days at {stage}. Check the unit and the quantity.</source>
        <translation>El trabajo «{job}» tarda más de {days} días en {stage}. Revise la unidad y la cantidad.</translation>
    </message>
    <message>
        <source>{count:,} jobs</source>
        <translation>{count:,} trabajos</translation>
    </message>
    <message>
        <source>{count:,} stages</source>
        <translation>{count:,} etapas</translation>
    </message>
    <message>
        <source>{amount} units of time in all</source>
        <translation>{amount} unidades de tiempo en total</translation>
    </message>
    <message>
        <source>{work} over 1 day.</source>
        <translation>{work} en 1 día.</translation>
    </message>
    <message>
        <source>{work} over {days:,} days.</source>
        <translation>{work} en {days:,} días.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; takes {time} at {stage}, where most take about {usual}.</source>
        <translation>El trabajo «{job}» tarda {time} en {stage}, donde la mayoría tarda cerca de {usual}.</translation>
    </message>
    <message>
        <source>These jobs are due years away from the plan&apos;s start: {jobs}.</source>
        <translation>Estos trabajos vencen a años de distancia del inicio del plan: {jobs}.</translation>
    </message>
    <message>
        <source>These jobs are due before their release: {jobs}.</source>
        <translation>Estos trabajos vencen antes de su liberación: {jobs}.</translation>
    </message>
    <message>
        <source>{amount} minutes of work</source>
        <translation>{amount} minutos de carga</translation>
    </message>
    <message>
        <source>{amount} hours of work</source>
        <translation>{amount} horas de carga</translation>
    </message>
    <message>
        <source>all of them</source>
        <translation>todas</translation>
    </message>
    <message>
        <source>all: each sheet is a stage</source>
        <translation>todas: cada hoja es una etapa</translation>
    </message>
    <message>
        <source>Several sheets list jobs: {sheets}. Which are to be planned?</source>
        <translation>Varias hojas contienen trabajos: {sheets}. ¿Cuáles se planifican?</translation>
    </message>
    <message>
        <source>only {sheet}</source>
        <translation>solo {sheet}</translation>
    </message>
    <message>
        <source>as it is written</source>
        <translation>tal como está escrita</translation>
    </message>
    <message>
        <source>in this computer&apos;s time zone</source>
        <translation>en la zona horaria de este equipo</translation>
    </message>
    <message>
        <source>The time zones were left out: the times count as they are written.</source>
        <translation>Se omitieron las zonas horarias: las horas cuentan tal como están escritas.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; names a time zone. What time is it at the plant?</source>
        <translation>«{text}» indica una zona horaria. ¿Qué hora es en la planta?</translation>
    </message>
    <message>
        <source>How far the work has come. A closed or cancelled job is left out.</source>
        <translation>Cuánto ha avanzado el trabajo. Si está cerrado o anulado, se omite.</translation>
    </message>
    <message>
        <source>Base quantity</source>
        <translation>Cantidad base</translation>
    </message>
    <message>
        <source>The row&apos;s time is for so many pieces.</source>
        <translation>El tiempo de la fila es para esa cantidad de piezas.</translation>
    </message>
    <message>
        <source>Time per job</source>
        <translation>Tiempo por trabajo</translation>
    </message>
    <message>
        <source>A time that does not depend on the quantity, or a yes where the row&apos;s time does not.</source>
        <translation>Un tiempo que no depende de la cantidad, o un sí cuando el tiempo de la fila no depende de ella.</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Eficiencia</translation>
    </message>
    <message>
        <source>At 50%, work takes twice as long.</source>
        <translation>Al 50%, el trabajo tarda el doble.</translation>
    </message>
    <message>
        <source>The time to wait or move before the job&apos;s next stage.</source>
        <translation>El tiempo de espera o traslado hasta la etapa siguiente del trabajo.</translation>
    </message>
    <message>
        <source>May run</source>
        <translation>Puede hacer</translation>
    </message>
    <message>
        <source>The products or families that the machine may run.</source>
        <translation>Los productos o familias que la máquina puede hacer.</translation>
    </message>
    <message>
        <source>The job&apos;s stages or machines, in the order of its visits.</source>
        <translation>Las etapas o máquinas del trabajo, en el orden en que las visita.</translation>
    </message>
    <message>
        <source>The jobs that must be complete first.</source>
        <translation>Los trabajos que deben terminar antes.</translation>
    </message>
    <message>
        <source>Setup begun</source>
        <translation>Preparación iniciada</translation>
    </message>
    <message>
        <source>Plan from {time}</source>
        <translation>Plan desde {time}</translation>
    </message>
    <message>
        <source>As many as now, but there whenever their machines work.</source>
        <translation>Tantos como ahora, pero presentes siempre que sus máquinas trabajan.</translation>
    </message>
    <message>
        <source>On every shift: {name}</source>
        <translation>En todos los turnos: {name}</translation>
    </message>
    <message>
        <source>Next shift, until {until}. New or in another place: {moved}. Only earlier or later: {retimed}.</source>
        <translation>Próximo turno, hasta {until}. Nuevas o en otro lugar: {moved}. Solo antes o después: {retimed}.</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Plan nuevo</translation>
    </message>
    <message>
        <source>Not planned</source>
        <translation>Sin planificar</translation>
    </message>
    <message>
        <source>The earliest date that also keeps the order of the next shift.</source>
        <translation>La primera fecha que además mantiene el orden del próximo turno.</translation>
    </message>
    <message>
        <source>Operations of the next shift that change place: {count}.</source>
        <translation>Operaciones del próximo turno que cambian de lugar: {count}.</translation>
    </message>
    <message>
        <source>Only from {start} to {end}</source>
        <translation>Solo de {start} a {end}</translation>
    </message>
    <message>
        <source>Add the people and tools that a machine may have to wait for.</source>
        <translation>Agregue las personas y herramientas que una máquina puede tener que esperar.</translation>
    </message>
    <message>
        <source>How far the lists go</source>
        <translation>Hasta cuándo llegan las listas</translation>
    </message>
    <message>
        <source>Lists of all the work</source>
        <translation>Listas de todo el trabajo</translation>
    </message>
    <message>
        <source>Lists of the next shift</source>
        <translation>Listas del próximo turno</translation>
    </message>
    <message>
        <source>Lists of 1 working day</source>
        <translation>Listas de 1 día laborable</translation>
    </message>
    <message>
        <source>Lists of 2 working days</source>
        <translation>Listas de 2 días laborables</translation>
    </message>
    <message>
        <source>work that starts before {time}</source>
        <translation>trabajo que empieza antes de {time}</translation>
    </message>
    <message>
        <source>All done</source>
        <translation>Todo terminado</translation>
    </message>
    <message>
        <source>Column &apos;{column}&apos; does not change the times. If it should, make it the efficiency.</source>
        <translation>La columna «{column}» no cambia los tiempos. Si debe hacerlo, márquela como eficiencia.</translation>
    </message>
    <message>
        <source>The JSON is nested too deeply or has a number that is too long.</source>
        <translation>El JSON tiene demasiados niveles o contiene un número demasiado largo.</translation>
    </message>
    <message>
        <source>There are more errors. Correct these first.</source>
        <translation>Hay más errores. Corrija estos primero.</translation>
    </message>
    <message>
        <source>The rows and the columns have the same names.</source>
        <translation>Las filas y las columnas llevan los mismos nombres.</translation>
    </message>
    <message>
        <source>This is usually in that position.</source>
        <translation>Es lo que suele ir en esa posición.</translation>
    </message>
    <message>
        <source>Pinned operations that are removed with their jobs: {count}.</source>
        <translation>Operaciones fijadas que se van con sus trabajos: {count}.</translation>
    </message>
    <message>
        <source>Most jobs are not in the list, so they will be removed. A list must have all open orders.</source>
        <translation>La mayoría de los trabajos del plan no están en la lista, así que se retiran. La lista debe tener todos los pedidos abiertos.</translation>
    </message>
    <message>
        <source>A job that is reported as running, with no stage, is assumed to run as planned.</source>
        <translation>Un trabajo del que solo se dice que está en curso, sin etapa, se supone que sigue el plan.</translation>
    </message>
    <message>
        <source>separate amounts: they add up</source>
        <translation>cantidades parciales: se suman</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is here, but the sheet &apos;Times by machine&apos; has times too. Keep one of the two.</source>
        <translation>Aquí dice «{text}», pero la hoja «Times by machine» también tiene tiempos. Deje solo uno de los dos.</translation>
    </message>
    <message>
        <source>Other jobs delay it most at {machine}: {time}.</source>
        <translation>Donde más lo demoran otros trabajos es en {machine}: {time}.</translation>
    </message>
    <message>
        <source>Where it is pinned, it cannot end before {end}. Unpin it so that it can move.</source>
        <translation>Donde está fijado no puede terminar antes de {end}. Suéltelo para que pueda moverse.</translation>
    </message>
    <message>
        <source>A machine&apos;s own setup table was removed with it. Undo brings it back.</source>
        <translation>La tabla de preparaciones propia de una máquina se quitó con ella. Deshacer la recupera.</translation>
    </message>
    <message>
        <source>Pinned operations that this change removed: {count}.</source>
        <translation>Operaciones fijadas que se perdieron con este cambio: {count}.</translation>
    </message>
    <message>
        <source>The work that needed {names} was removed. See People and tools.</source>
        <translation>Lo que necesitaba {names} se quitó con este cambio. Vea Personas y herramientas.</translation>
    </message>
    <message>
        <source>There are no jobs to plan. Add a job first.</source>
        <translation>No hay trabajos que planificar. Agregue uno primero.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on &apos;{machine}&apos;, which closes forever. Give it more working hours.</source>
        <translation>El trabajo «{job}» está fijado en «{machine}», que cierra definitivamente. Amplíe su horario.</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; takes {work} at stage &apos;{stage}&apos;, which may not pause, and no open period that it can reach is that long. Lengthen a shift, add overtime, or let the stage pause.</source>
        <translation>El trabajo «{job}» tarda {work} en la etapa «{stage}», que no admite pausas, y ningún horario a su alcance dura tanto. Alargue un turno, agregue horas extra o permita pausas en la etapa.</translation>
    </message>
    <message>
        <source>Stage &apos;{stage}&apos; closes forever before job &apos;{job}&apos; can be done. Give it more working hours.</source>
        <translation>La etapa «{stage}» cierra definitivamente antes de poder hacer el trabajo «{job}». Amplíe su horario.</translation>
    </message>
    <message>
        <source>What being late costs. A job of weight 3 counts three times as much.</source>
        <translation>Lo que cuesta atrasarse. Un trabajo de peso 3 cuenta el triple.</translation>
    </message>
    <message>
        <source>If there are weekly shifts, all holidays, downtime and overtime must end within {years} years.</source>
        <translation>Con turnos semanales, los feriados, las paradas y las horas extra deben terminar dentro de {years} años.</translation>
    </message>
    <message>
        <source>No machine of stage &apos;{stage}&apos; has an open period left that is long enough for job &apos;{job}&apos;.</source>
        <translation>A ninguna máquina de la etapa «{stage}» le queda un horario abierto que alcance para el trabajo «{job}».</translation>
    </message>
    <message>
        <source>Machine &apos;{machine}&apos; has no open period left that is long enough for job &apos;{job}&apos;.</source>
        <translation>A la máquina «{machine}» no le queda un horario abierto que alcance para el trabajo «{job}».</translation>
    </message>
    <message>
        <source>Job &apos;{job}&apos; is pinned on &apos;{machine}&apos; at {start}, but {resources} is not available then.</source>
        <translation>El trabajo «{job}» está fijado en «{machine}» para {start}, pero entonces no se dispone de {resources}.</translation>
    </message>
    <message>
        <source>Work may stop when the machine closes and go on when it opens. If not, it must fit in one open period.</source>
        <translation>El trabajo puede detenerse cuando la máquina cierra y seguir cuando abre. Si no, debe caber en un solo horario.</translation>
    </message>
    <message>
        <source>One of your own columns, with yes or no. If it says no, the job skips this stage.</source>
        <translation>Una de sus columnas, con sí o no. Si dice no, el trabajo omite esta etapa.</translation>
    </message>
    <message>
        <source>Interrupted or delayed, and planned again: {operations}.</source>
        <translation>Interrumpidas o demoradas, y planificadas de nuevo: {operations}.</translation>
    </message>
    <message>
        <source>Assumed to have started later: {operations}.</source>
        <translation>Se supone que empezaron más tarde: {operations}.</translation>
    </message>
    <message>
        <source>Pinned, but moved later: {operations}.</source>
        <translation>Operaciones fijadas que hubo que posponer: {operations}.</translation>
    </message>
    <message>
        <source>{stage} may not pause, and no earlier open period is long enough.</source>
        <translation>{stage} no admite pausas, y ningún horario anterior dura lo suficiente.</translation>
    </message>
    <message>
        <source>Its pinned operation at {stage} also moves, to {start}.</source>
        <translation>Su operación fijada en {stage} se desplaza a {start}.</translation>
    </message>
    <message>
        <source>Finished, and no longer in the plan: {count} ({jobs}).</source>
        <translation>Terminados, y ya fuera del plan: {count} ({jobs}).</translation>
    </message>
    <message>
        <source>Work with no report is assumed to have run as planned. Operations taken as finished: {finished}; as running: {running}.</source>
        <translation>Se supone que el trabajo sin informe se hizo según el plan. Operaciones dadas por terminadas: {finished}; en marcha: {running}.</translation>
    </message>
    <message>
        <source>Apparent tardiness cost with setups: balances urgency, weight and setup time.</source>
        <translation>Costo aparente de tardanza con preparaciones: pondera urgencia, peso y preparación.</translation>
    </message>
    <message>
        <source>The search found no other order that works, though one may exist. Search longer, or relax a rule.</source>
        <translation>La búsqueda no halló otro orden que funcione, aunque puede existir. Busque más tiempo o relaje una regla.</translation>
    </message>
    <message>
        <source>The range of {name} must go from low to high, between {least} and {most:,}.</source>
        <translation>El rango de {name} debe ser creciente y estar entre {least} y {most:,}.</translation>
    </message>
    <message>
        <source>This order gives no plan. {reason} Try another, or unpin work in the main window.</source>
        <translation>Este orden no da ningún plan. {reason} Pruebe otro, o suelte lo fijado en la ventana principal.</translation>
    </message>
    <message>
        <source>May be chance</source>
        <translation>Puede ser azar</translation>
    </message>
    <message>
        <source>There are too few pairs to show a small difference.</source>
        <translation>Con tan pocos pares es difícil mostrar una diferencia.</translation>
    </message>
    <message>
        <source>{name} is awa&amp;y…</source>
        <translation>{name} está a&amp;usente…</translation>
    </message>
    <message>
        <source>A job of weight 3 counts three times as much when it is late.</source>
        <translation>Un trabajo de peso 3 cuenta el triple si se atrasa.</translation>
    </message>
    <message>
        <source>No report</source>
        <translation>Sin informe</translation>
    </message>
    <message>
        <source>Select one or several operations, then choose their progress.</source>
        <translation>Seleccione una o varias operaciones, y diga cómo están.</translation>
    </message>
    <message>
        <source>From {now} on. Pinned and started work stays where it is.</source>
        <translation>A partir de {now}. Lo fijado y lo ya empezado no se mueven.</translation>
    </message>
    <message>
        <source>Work with no report is assumed to have run as planned.</source>
        <translation>Se supone que el trabajo sin informe se hizo según el plan.</translation>
    </message>
    <message>
        <source>Search for a better plan, changing this one only where that helps.</source>
        <translation>Buscar un plan mejor, cambiando este solo donde se gane algo.</translation>
    </message>
    <message>
        <source>Would end</source>
        <translation>Terminaría</translation>
    </message>
    <message>
        <source>The values to compare, separated by semicolons.</source>
        <translation>Los valores que se comparan, separados por punto y coma.</translation>
    </message>
    <message>
        <source>Type each job&apos;s processing time under each stage. A blank skips the stage.</source>
        <translation>Bajo cada etapa va el tiempo de proceso; en blanco, se omite la etapa.</translation>
    </message>
    <message>
        <source>Type times like 2 h 15 min; a number alone means {unit}.</source>
        <translation>Escriba tiempos como 2 h 15 min; un número sin unidad indica {unit}.</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Empezado</translation>
    </message>
    <message>
        <source>It visits this stage only with a yes in &apos;{column}&apos;.</source>
        <translation>Solo pasa por aquí con un sí en «{column}».</translation>
    </message>
    <message>
        <source>Machines per operator</source>
        <translation>Máquinas que atiende cada uno</translation>
    </message>
    <message>
        <source>Type &apos;no&apos; where a product does not go. Grey values apply to empty cells.</source>
        <translation>Escriba «no» donde un producto no pasa. En gris, lo que vale para una celda vacía.</translation>
    </message>
    <message>
        <source>Contains</source>
        <translation>Contiene</translation>
    </message>
    <message>
        <source>Work that was planned before this time and has no report is assumed to have run as planned.</source>
        <translation>El trabajo planificado antes de esta hora y sin informe se da por hecho según el plan.</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>See where the selected job&apos;s time went, and what delayed it.</source>
        <translation>Ver en qué se fue el tiempo del trabajo seleccionado y qué lo demoró.</translation>
    </message>
    <message>
        <source>Fit to one page wide</source>
        <translation>Ajustar a una página de ancho</translation>
    </message>
    <message>
        <source>A parent&apos;s chance. Inverse: 1 / (1 + cost). Window: worst cost minus its cost. Rank: its place.</source>
        <translation>La probabilidad de un padre. Inversa: 1 / (1 + costo). Ventana: peor costo menos el suyo. Rango: su lugar.</translation>
    </message>
    <message>
        <source>IP tries each pair of jobs only once. Otherwise it repeats until no swap helps.</source>
        <translation>IP prueba cada par de trabajos una vez, en lugar de seguir hasta que ningún intercambio mejore.</translation>
    </message>
    <message>
        <source>The same seed gives the same random numbers again.</source>
        <translation>La misma semilla da los mismos números aleatorios.</translation>
    </message>
    <message>
        <source>Stop after this much work, not by time. 1000 is about a second. The same seed and threads repeat the run.</source>
        <translation>Termina tras este esfuerzo, no por tiempo. 1000 es cerca de un segundo. Con igual semilla e hilos, se repite.</translation>
    </message>
    <message>
        <source>Second goal</source>
        <translation>Segundo objetivo</translation>
    </message>
    <message>
        <source>How many job orders each generation has.</source>
        <translation>Cuántas secuencias tiene cada generación.</translation>
    </message>
    <message>
        <source>An unexpected error happened. Your work is still here: save it to be safe.</source>
        <translation>Ocurrió un error inesperado. Su trabajo sigue aquí: guárdelo por seguridad.</translation>
    </message>
    <message>
        <source>You may add Share sent ahead, Quantity sent ahead, Longest wait and Uses the machines of.</source>
        <translation>En Stages puede agregar Share sent ahead, Quantity sent ahead, Longest wait y Uses the machines of.</translation>
    </message>
    <message>
        <source>When is setup, processing or mounted. How many is 0.5 if one person tends two machines.</source>
        <translation>When es setup, processing o mounted, en la etapa de Stage. How many es 0,5 si una persona atiende dos máquinas.</translation>
    </message>
    <message>
        <source>Promised orders that this delays: {count}. Total delay: {time}.</source>
        <translation>Pedidos prometidos que se atrasan: {count}. Atraso total: {time}.</translation>
    </message>
    <message>
        <source>{start} (pinned, since its setup has begun)</source>
        <translation>{start} (fijada, porque su preparación ya empezó)</translation>
    </message>
    <message>
        <source>A shift, a week or a month has no known length here. Give the speed per hour.</source>
        <translation>Aquí no se sabe cuánto dura un turno, una semana o un mes. Indique la velocidad por hora.</translation>
    </message>
    <message>
        <source>a speed</source>
        <translation>una velocidad</translation>
    </message>
    <message>
        <source>A day in column &apos;{column}&apos; is 24 hours of work. For shorter days, give the speed per hour.</source>
        <translation>Un día de la columna «{column}» son 24 horas de trabajo. Para días más cortos, indique la velocidad por hora.</translation>
    </message>
    <message>
        <source>The times are short for such quantities. If they are for one piece, say so above their columns.</source>
        <translation>Los tiempos son cortos para esas cantidades. Si son por pieza, indíquelo encima de sus columnas.</translation>
    </message>
    <message>
        <source>Other machine</source>
        <translation>Otra máquina</translation>
    </message>
    <message>
        <source>The job may run there instead, in the same time.</source>
        <translation>El trabajo también puede hacerse allí, en el mismo tiempo.</translation>
    </message>
    <message>
        <source>No other plan was found that keeps all the rules and pinned operations, so this one stays as it was.</source>
        <translation>No se encontró otro plan que cumpla todas las reglas y respete las operaciones fijadas, así que este queda como estaba.</translation>
    </message>
    <message>
        <source>whether the job is closed</source>
        <translation>si el trabajo está cerrado</translation>
    </message>
    <message>
        <source>A rule has no curve. Press Run with Recommended or a GA, and watch the plan get better here.</source>
        <translation>Una regla no tiene curva. Pulse Ejecutar con Recomendado o un AG, y vea aquí cómo mejora el plan.</translation>
    </message>
    <message>
        <source>In &apos;{sheet}&apos;, row {lines} was skipped as a total, a heading or a remark.</source>
        <translation>En «{sheet}» se omitió la fila {lines} por ser un total, un título o un comentario.</translation>
    </message>
    <message>
        <source>&apos;{first}&apos; and &apos;{second}&apos; count as two. If they are one, spell them alike.</source>
        <translation>«{first}» y «{second}» cuentan como dos. Si son lo mismo, escríbalos igual.</translation>
    </message>
    <message>
        <source>Lists of orders or progress</source>
        <translation>Listas de pedidos o de avance</translation>
    </message>
    <message>
        <source>lines of the order: each is a job</source>
        <translation>líneas del pedido: cada una es un trabajo</translation>
    </message>
    <message>
        <source>What do the numbers in column &apos;{column}&apos; stand for?</source>
        <translation>¿Qué representan los números de la columna «{column}»?</translation>
    </message>
</context>
</TS>
