"""The words of a problem, in Spanish and English. Accents, capitals and articles do not count."""

from collections.abc import Mapping
from functools import cache, lru_cache
from itertools import product
from typing import TypeAlias

from nacal.operations import everyday_names, operations
from nacal.readers.characters import folded
from nacal.readers.tokens import tokens

#: What each phrase means, by the `key` of its words.
Phrases: TypeAlias = Mapping[tuple[str, ...], str]

ARTICLES = {"el", "la", "los", "las", "un", "una", "unos", "unas", "su", "sus", "the", "an", "its"}
_CONTRACTIONS = {"del": "de", "al": "a"}


@lru_cache(1024)
def key_of(word: str) -> str:
    """A word as it is compared."""
    return _CONTRACTIONS.get(plain := folded(word), plain)


def key(phrase: str) -> tuple[str, ...]:
    """A phrase as it is compared."""
    is_plain = phrase.replace(" ", "").isalpha()
    words = phrase.split() if is_plain else [t.text for t in tokens(phrase) if t.sign != "-"]
    return tuple(word for word in map(key_of, words) if word not in ARTICLES)


def _table(same: str = "", **meanings: str) -> dict[tuple[str, ...], str]:
    """Phrases between commas. ``a|b`` is either word, and ``paralel@`` has the four endings."""
    found: dict[tuple[str, ...], str] = {}
    for meaning, text in (meanings or {"": same}).items():
        for phrase in text.split(", "):
            choices = [[x for w in word.split("|") for x in _endings(w)] for word in phrase.split()]
            found |= {key(" ".join(words)): meaning for words in product(*choices)}
    return found


def _endings(word: str) -> list[str]:
    return [word[:-1] + end for end in ("o", "a", "os", "as")] if word[-1] == "@" else [word]


# What may open or close a line, and says nothing of the mathematics.
VERBS = _table(
    "halla|hallar|halle|calcula|calcular|calcule|determina|determinar|determine|obten|obtener"
    "|obtenga|encuentra|encontrar|encuentre|escribe|escribir|escriba|dar|busca|indica|indicar"
    "|indique|expresa|expresar|exprese|calculese|hallese|determinese|obtengase|da|aplica|aplicar"
    "|razonadamente|find|compute|calculate|give|write|obtain|evaluate|express|state|apply|please, "
    "work out, write down, what is|are, cual|cuales es|son, cuanto vale, se pide"
)
#: These name an operation, unless the name of another follows.
STUDY = _table("estudia|estudiar|estudie|discute|discutir|discuta|discuss|study|analiza|analizar")
GIVEN = _table(
    "sea|sean|dad@|considera|considere|consideramos|let|given|consider, se considera, "
    "sabiendo|supongamos que, se sabe que, given|suppose that"
)
ASIDES = _table(
    "si|cuando existe|existen, si|cuando es|sea posible|compatible, "
    "en casos en que sea compatible, "
    "justifica|razona|justificando|razonando respuesta, if it exists, if|when possible, "
    "justify your answer, show your work|steps, unidad|unidades|units, "
    "en radianes, in radians"
)
#: A system is solved in every case, so the one that is asked for is among them.
SOLVE_IT = _table("resuelve|resolver|resuelva|resuelvelo|resolverlo|resuelvalo|solve")
IN_A_CASE = _table(
    "si|cuando es|sea compatible determinado|indeterminado, "
    "if|when it has infinitely many solutions, if|when it has a unique solution"
)
DEPENDING = _table(
    "segun, en funcion de, dependiendo de, para distintos|diferentes valores de, "
    "depending on, according to, in terms of, as function of, as a function of, for each"
)
DEPENDING |= (FOR_ALL := _table("para todos valores de, para todo|cualquier, for all|every|any"))
POINTS = _table("punto|puntos|point|points, dos|two|ambos|both puntos|points")
NOUNS = _table(
    "matriz|matrices|punto|puntos|vector|vectores|recta|rectas|plano|planos|sistema|subespacio"
    "|subespacios|espacio|triangulo|tetraedro|segmento|vertices|extremos|base|bases|ecuacion"
    "|ecuaciones|aplicacion|endomorfismo|forma|conjunto|parametro|parametros|numero|numeros|valor"
    "|valores|matrix|point|points|vectors|line|lines|plane|planes|system|subspace|subspaces|space"
    "|triangle|tetrahedron|segment|basis|equation|equations|map|form|set|parameter|parameters"
    "|number|numbers|value|values|todos|todas|all|real|reales, aplicacion|transformacion lineal, "
    "linear map|transformation|system, forma cuadratica, quadratic form, sistema de ecuaciones, "
    "ecuacion matricial, matrix equation, punto de coordenadas, igualdad|algun|dos|tres|two|three"
    "|ambos|ambas|both|vertice|vertex|region|recinto, region factible, feasible region"
)
#: These start as nouns, and ask for something else than what follows them.
PART_OF = _table(
    "punto|puntos|point|points|vector|numero|number|parametros|parameters|forma|form|extremos de|of"
    ", ecuacion matricial de, matrix equation of, ecuacion de segmento, equation of segment, "
    "dos|tres|two|three vectores|vectors de|of"
)
COUNTS = _table("dos|tres|two|three")
#: The letters that are vectors when they are asked for among vectors.
VECTORS = ("u", "v", "w")
REAL = _table("real|reales")

# What joins the parts of a statement.
FOR = _table(
    "para|for|con|with|si|if|cuando|when|siendo|where|donde|tomando|taking|at|en, "
    "para|en caso, in case, para valor, for value"
)
THAT_VALUE = _table("ese|este|dicho valor, valor anterior|hallado|obtenido, that|this value")
SUCH_THAT = _table(
    "tal|tales|para que, de modo|manera|forma que, para cual|cuales, sabiendo que, "
    "que cumple|cumplen|cumpla|verifica|verifican|verifique|satisface|satisfacen|hace|hacen, "
    "que cumple|cumplen|verifica|verifican|hace|hacen que, hace|hacen que, such|so|given that, "
    "for which, that satisfies|satisfy|makes|make, satisfying"
)
#: These mean "such that" only straight after the unknowns.
IF = _table("si|if|con|with|que|that|which|where|en|in")
FOR_WHICH = _table(
    "para que, que valor|valores, existe|hay algun valor, for which|what, which|what value|values, "
    "estudia|estudiar|estudie|averigua para que"
)
WHEN = _table("cuando|when")
SOLVE = _table("despeja|despejar|despeje|resuelve|resolver|resuelva|solve|isolate, solve for")
CHECK = _table(
    "comprueba|comprobar|compruebe|demuestra|demostrar|prueba|probar|verifica|verificar que|si, "
    "estudia|estudiar|determina|determinar|decide|decidir|indica|razona|averigua|di si, "
    "comprueba|comprobar, es cierto que, show|prove|verify|check that, check|verify, "
    "check|decide|determine whether|if, is it true that"
)
HOLDS = _table(
    "se cumple|cumpla|verifica|verifique, se cumple|cumpla|verifica|verifique que, "
    "cumple|cumpla|verifica|verifique ecuacion|igualdad"
)
OR, NOR = ("o", "ó", "or"), ("ni", "nor")
#: Short words that would otherwise be read as products of letters, as the o of "A o B".
SHORT_WORDS = {*OR, *NOR, "no", "si", "de", "en", "el", "la", "un", "es", "se"}
SHORT_WORDS |= {"of", "in", "is", "on"}
SIZE = _table("de orden|tamaño|dimension, of order|size, orden|order")
REQUIRE = _table("exige|exigir|require, exige|exigir|require que|that")
RANDOM = _table(
    "al azar entre|de, aleatorio entre|de, entero al azar entre|de, random from|between, "
    "random integer from|between, at random from|between"
)
OF = _table("de|of")
OF_EQUATION = _table("de|of|with ecuacion|ecuaciones|equation|equations, dad@ por, given by")
SUBSPACE = _table("subespacio|subspace, subespacio vectorial")
SPANNED_BY = _table("generado|engendrado por, spanned|generated by")
#: Between the spaces of a map and its formula.
DEFINED_BY = _table(
    "dad@|definid@ por|como|mediante, given|defined by|as, lineal|linear|be|donde|where|con|with"
)
ON = _table("en|de|sobre|on|in|of|from, perteneciente a")
ON_SPACE = _table("en|sobre|on|in")
#: Before an argument. One that is `last` goes after the others, with those that are `next` to it.
PREPOSITIONS = _table(
    of="de|of",
    start="desde|from",
    end="a|hasta|to",
    next="entre|con|por|y|e|between|with|by|and|at, "
    "que forman|forma|determinan|determina|definen, "
    "formad@|determinad@|definid@|generad@|limitad@ por, "
    "for|through, formed|determined|spanned|bounded by, sujet@ a, subject to, tal que, "
    "para, en que, con restricciones, cuyos vertices son, whose vertices are, asociad@ a, "
    "para|con|for|with autovalor|eigenvalue, asociad@ a autovalor, asociad@ a valor propio",
    last="respecto|sobre|en|onto|on|in|about|across|over|mediante|under, respecto de|a, "
    "con respecto de|a, with respect to, relative to",
)
SUBJECT_TO = _table("sujet@ a, subject to, con restricciones, tal que")
BY_METHOD = _table("por|by|mediante|usando|utilizando|using|to")
#: What an operation is asked of when it is asked of the last data, as in "solve it".
IT = _table("it|them|ellos|ellas")
#: "w as a combination of u and v" asks for its coordinates.
AS_COMBINATION = _table(
    "como combinacion, como combinacion lineal, as a combination, as a linear combination, "
    "en base, in basis"
)
STANDARD_BASIS = _table("base canonica, bases canonicas, standard|canonical basis|bases")

# Words for signs: anywhere, after a name, and between two names.
SIGNS = _table(
    **{
        "<": "menor que, es|sea menor que, less than, is less than",
        ">": "mayor que, es|sea mayor que, greater than, is greater than",
        "≠": "distint@ de, es|sea distint@ de, is different from",
        "=": "igual a, es|sea igual a, equal to, is equal to",
        "0": "cero|nul@|zero",
        "√": "raiz de",
    }
)
SUFFIXES = _table(
    **{
        "^(-1)": "inversa|inverse",
        "'": "traspuesta|transpuesta|transpose|transposed",
        "^2": "squared",
        "^3": "cubed",
        "^perp": "perp",
    }
)
INFIXES = _table(**{"·": "por|times|dot", "×": "cross", "^": "elevad@ a"})
#: These are told by their tokens, since they hold signs or start with an article.
SPELLINGS = {
    tuple(token.text for token in tokens(typed)): meant
    for meant, spellings in {
        "∥": "//",
        "tal que": "t.q.|s.t.",
        "sujeto a": "s.a.",
        "independientes": "l.i.",
        "dependientes": "l.d.",
        "is not": "isn't|aren't",
        "not": "doesn't|don't",
        "what is": "what's",
        "^2": "al cuadrado",
        "^3": "al cubo",
        "reflection of": "point symmetric to",
        "plano paralelo a": "planos paralelos a",
        "plane parallel to": "planes parallel to",
        "recta paralela a": "rectas paralelas a",
        "line parallel to": "lines parallel to",
        "la base canonica": "la canonica",
        "no trivial": "distinta de la trivial|distintas de la trivial",
        "son coplanarios": "estan en un plano|esten en un plano|lie in a plane|are in a plane",
        "son colineales": "estan en una recta|esten en una recta|lie on a line|are on a line",
        "lim": "limite de|limit of|limite|limit",
        "": "n->∞|n->oo|cuando n->∞|as n->∞|cuando n->oo|as n->oo|as n->infinity",
        "resuelve": "resuelvelo|resuelvalo|resolverlo",
        "discute": "discutelo|discutalo|discutirlo|clasificalo",
    }.items()
    for typed in spellings.split("|")
}

# Lines and planes.
FIGURES = _table(
    recta="recta|line, straight line, ecuacion|ecuaciones de recta, equation|equations of|for line",
    plano="plano|plane, ecuacion|ecuaciones de plano, equation|equations of|for plane",
)
ROLES = _table(
    through="por|desde|from|through|containing|joining|contiene, "
    "pasa|pase|pasando por, contiene|contenga a, "
    "une, une a, determinad@|definid@|formad@ por, determinan|definen, passes|passing|goes through"
    ", contains, determined by",
    parallel="paralel@ a, parallel to",
    perpendicular="perpendicular|perpendiculares|ortogonal|ortogonales|normal a, "
    "perpendicular|orthogonal|normal to",
    meets_squarely="corta|corte perpendicularmente a",
    direction="con|de|en|tiene direccion|direcciones, "
    "con|de|tiene vector|vectores director|directores"
    ", vector|vectores director|directores, cuyo vector director es"
    ", with direction|directions, with direction vector|vectors, in direction",
    normal="con|de|tiene vector normal, vector normal, cuyo vector normal es, "
    " con normal, with normal, with normal vector",
    inside="contenid@ en, contained|lying in",
    meets="corta|corte a, se apoya en, secante a, meets|meeting|intersects|intersecting",
    distance="dista|distan|diste|disten, a distancia, at distance, at a distance",
    length="de|con|tiene|tenga modulo|longitud|norma, of|with length|norm|magnitude",
)
#: What is built by roles, besides a line or a plane. A plural asks for both senses.
VECTORS_BUILT = _table(
    a_vector="vector",
    both_vectors="vectores|vectors, todos|all vectores|vectors",
    a_unit_vector="vector unitario, unit vector",
    both_unit_vectors="vectores unitarios, unit vectors",
)
#: What may stand between two roles.
LINKS = _table("que|y|e|es|sea|sean|esta|estan|este|esten|and|that|which|is|are")
PARTS = _table(
    direction="vector director, direccion, direction, direction vector",
    normal="vector normal, normal, normal vector",
    point="punto cualquiera, any point",
)
#: These ask for those parts, if they start a question.
A_POINT = _table(
    **{
        "point": "punto de, point of|on",
        "point direction": "punto y vector director de, point and direction of, "
        "point and a direction of, point and a direction vector of",
        "point normal": "punto y vector normal de, point and normal of, point and a normal of",
    }
)
MEETING = _table(
    meeting="corte|cortes|intercepts, punto|puntos|recta de corte|interseccion, "
    "point|points|line of intersection, intersection point|points|line"
)
NEAREST = _table("mas cercano|proximo a, closest|nearest to")
#: What is worked out from the rows of the table, and is none of them.
DERIVED = _table(
    perimeter="perimetro|perimeter",
    centroid="baricentro|centroid",
    circumcentre="circuncentro|circumcentre|circumcenter",
    vertices="vertices de|of, vertices de|of region|recinto, vertices de region factible, "
    "vertices of feasible region",
    acute="angulo agudo, acute angle",
    cosine="coseno de angulo, cosine of angle",
    sine="seno de angulo, sine of angle",
    height="altura|height|altitude",
    bisectors="bisectores|bisectrices, plano|planos bisector|bisectores, angle bisectors",
    left_kernel="left nullspace|kernel, left null space, nucleo por izquierda, "
    "espacio nulo por izquierda",
    nullity="nulidad|nullity",
    preimage="antiimagen|preimagen|preimage, imagen inversa|reciproca, inverse image",
)
#: The equations of the axes and the coordinate planes.
PLACES = {
    **_table(**{"y = 0; z = 0": "eje x|ox, eje de abscisas, x|ox axis"}),
    **_table(**{"x = 0; z = 0": "eje y|oy, eje de ordenadas, y|oy axis"}),
    **_table(**{"x = 0; y = 0": "eje z|oz, z|oz axis"}),
    **_table(**{"z = 0": "plano xy|oxy|xoy, xy plane"}),
    **_table(**{"y = 0": "plano xz|oxz|xoz, xz plane"}),
    **_table(**{"x = 0": "plano yz|oyz|yoz, yz plane"}),
}
AXES = _table(
    axes="ejes|axes, tres ejes, ejes coordenados, ejes de coordenadas, coordinate axes",
    walls="planos coordenados, coordinate planes",
)
ORIGIN = _table("origen|origin, origen de coordenadas")

# Properties. A name that starts with "not_" denies another.
COPULAS = _table(
    "es|son|sea|sean|esta|estan|este|esten|vale|valga|mide|mida|is|are|be|equals"
    "|forman|formen|form|forms"
)
AUXILIARIES = _table("does|do")
#: A Spanish question may start with these, before its subject.
FRONTED = _table(
    "tiene|tienen|tenga|admite|pertenece|pertenecen|pasa|contiene|corta|genera|generan"
)
EXISTS = _table("existe|exista|exists|exist")
MEASURES = _table(
    equidistant="equidista|equidistan|equidiste|equidistante|equidistantes|equidistant",
    whose_distance="cuya distancia, whose distance",
    distance="dista|distan|diste|disten, a distancia, at distance, at a distance",
    angle="forma|forman|forme|formen angulo, make|makes|form|forms angle",
)
HAS = _table("tiene|tienen|tenga|tengan|has|have, es|sea de, is of")
NOT = _table("no|not|non")
PROPERTIES = _table(
    invertible="invertible|invertibles|inversible|regular|nonsingular, "
    "tiene|tenga|admite|admita|posee inversa, has|have inverse",
    singular="singular|singulares, has|have no inverse",
    square="cuadrad@|square",
    diagonal="diagonal|diagonales",
    triangular="triangular|triangulares",
    upper="triangular|triangulares superior|superiores, upper triangular",
    lower="triangular|triangulares inferior|inferiores, lower triangular",
    full_rank="tiene|tenga rango maximo, de rango maximo, has|have|of full rank",
    involutory="involutiv@|involutory",
    nilpotent="nilpotente|nilpotentes|nilpotent",
    similar="semejante|semejantes|similar",
    has_eigenvalue="tiene|tenga|has|have autovalor|eigenvalue, tiene|tenga valor propio",
    symmetric="simetric@|symmetric",
    antisymmetric="antisimetric@|antisymmetric, skew symmetric",
    idempotent="idempotente|idempotent",
    commuting="conmutan|conmuten|conmuta|conmute|commute|commutes",
    diagonalisable="diagonalizable|diagonalizables|diagonalisable, "
    "diagonalizable|diagonalisable en|sobre|in|over r|reales|reals",
    diagonalisable_in_c="diagonalizable|diagonalisable en|sobre|in|over c|complejos",
    positive="definid@ positiv@, positive definite",
    negative="definid@ negativ@, negative definite",
    definite="definid@|definite",
    semipositive="semidefinid@ positiv@, positive semidefinite, positive semi definite",
    seminegative="semidefinid@ negativ@, negative semidefinite, negative semi definite",
    indefinite="indefinid@|indefinite",
    eigenvalue="autovalor|eigenvalue, valor propio",
    eigenvector="autovector|eigenvector, vector propio",
    compatible="compatible|consistent|solvable, tiene|tenga solucion|soluciones, "
    "has|have solution|solutions, "
    "has|have a solution",
    not_compatible="incompatible|inconsistent, has|have no solution|solutions",
    determined="determinado|determined|scd, has|have one solution, "
    " compatible determinado, tiene|tenga solucion unica, "
    "tiene|tenga unica solucion, has|have unique solution, has|have a unique solution, "
    "has|have exactly one solution",
    undetermined="indeterminado|undetermined|underdetermined|indeterminate|sci, "
    "compatible indeterminado, tiene|tenga mas de solucion, has|have more than one solution, "
    "has|have infinite solutions, "
    "tiene|tenga infinitas soluciones, has|have infinitely many solutions",
    nontrivial="tiene|tenga solucion|soluciones no trivial|triviales, "
    "has|have nontrivial solution|solutions, has|have a nontrivial solution, "
    "has|have non trivial solution|solutions, has|have a non trivial solution",
    not_nontrivial="solo|unicamente tiene|tenga solucion trivial, "
    "tiene|tenga solo|unicamente solucion trivial, has|have only trivial solution, "
    "only has|have trivial solution",
    homogeneous="homogeneo|homogeneous",
    independent="independientes|independiente|independent|libre, "
    "linealmente independientes|independiente, linearly independent",
    not_independent="dependientes|dependiente|dependent|ligado, "
    "linealmente dependientes|dependiente, linearly dependent",
    basis="base|basis",
    orthogonal_basis="base ortogonal, orthogonal basis",
    orthonormal_basis="base ortonormal, orthonormal basis",
    orthonormal="ortonormal|ortonormales|orthonormal",
    spanning="genera|generan|generen|generate|generates|span|spans, sistema generador",
    complementary="suplementari@|complementari@|complementary",
    inside="en|in|on|contenid@|contained|solucion|solution, pertenece|pertenezca|pertenecen a, "
    "belongs|belong to, lies|lie in|on",
    combination="combinacion lineal, linear combination",
    holding="contiene|contenga|contains|contain, pasa|pase por, passes|pass through",
    parallel="paralel@|parallel|proporcionales|proportional",
    perpendicular="perpendicular|perpendiculares|ortogonal|ortogonales|orthogonal",
    unit="unitari@|unit, unit vector, vector unitario",
    meeting="secantes|secante|corta|corte|meet|meets|meeting|intersect|intersects|intersecting, "
    "se cortan|corten",
    meeting_in_point="se cortan|corten en punto, meet|intersect in|at a point",
    meeting_in_line="se cortan|corten en recta, meet|intersect in a line",
    skew="skew, se cruzan|crucen",
    coincident="coincidentes|coinciden|coincidan|coincide|coincident",
    collinear="alinead@|colineales|collinear|aligned, en misma recta, on same line",
    coplanar="coplanari@|coplanares|coplanar, en mismo plano, in same plane",
    not_collinear="forman|formen|form triangulo|triangle, form a triangle",
    right="rectangulo|right, right angled",
    isosceles="isosceles",
    equilateral="equilatero|equilateral",
    parallelogram="es|sea|is paralelogramo|parallelogram, is a parallelogram",
    above_zero="positiv@|positive",
    below_zero="negativ@|negative",
    linear="lineal|linear",
    injective="inyectiv@|injective|monomorfismo, one to one",
    onto="sobreyectiv@|suprayectiv@|exhaustiv@|epimorfismo|surjective|onto",
    bijective="biyectiv@|bijective|isomorfismo|isomorphism|automorfismo",
)
#: These may be said of equations in place, as in "Ax = b is consistent".
OF_SYSTEMS = {"compatible", "not_compatible", "determined", "undetermined", "nontrivial"}
OF_SYSTEMS |= {"not_nontrivial", "homogeneous"}
#: Said of several things, these are said of each.
OF_EACH = {
    *("invertible", "singular", "square", "diagonal", "triangular", "symmetric", "antisymmetric"),
    *("idempotent", "involutory", "nilpotent", "diagonalisable", "unit", "linear", "injective"),
    *("onto", "bijective", "above_zero", "below_zero", "upper", "lower", "diagonalisable_in_c"),
}
#: These may stand beside an unknown, as in "m positivo tal que" and "a symmetric X such that".
ADJECTIVES = {
    words: name
    for words, name in PROPERTIES.items()
    if name in ("above_zero", "below_zero", "symmetric", "antisymmetric", "unit")
}
#: These are said of each pair in "w is perpendicular to u and v", unless a place follows.
OF_PAIRS = {"perpendicular", "parallel", "meeting", "skew", "commuting", "similar"}
WHERE = _table("en|in|on|at")
#: What follows these is their object, so a noun there cannot be skipped.
WITH_OBJECT = {"inside", "holding", "meeting", "spanning", "basis"}


@cache
def operation_names() -> Phrases:
    """The everyday names of the rows that take data. A formula or an equation needs none."""
    rows = operations()
    takes_formulas = {n for n, row in rows.items() if row.inputs[-1].kind == "named matrices"}
    names = {name for name, meant in everyday_names().items() if set(meant) - takes_formulas}
    return {key(name): name for name in sorted(names)} | DERIVED
