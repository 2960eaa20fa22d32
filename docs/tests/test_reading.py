"""A reader's way through the built book on a phone: the doors, the links, the search, the audit."""

import pytest
from playwright.sync_api import expect

PHONE = {"width": 360, "height": 640}
PARAMETERS = "lessons/16-parameters.html"


@pytest.fixture(scope="module")
def phone(visitor):
    with visitor(viewport=PHONE) as page:
        yield page


@pytest.mark.parametrize("edition", ["", "es/"])
def test_three_doors_are_on_the_first_screen(phone, site, edition):
    phone.goto(f"{site.url}{edition}index.html")
    doors = phone.locator(".doors li")
    expect(doors).to_have_count(3)
    expect(doors.last).to_be_in_viewport(ratio=1)
    assert doors.first.get_by_role("link").evaluate("link => link.href") == (
        f"{site.url}calculator/index.html#mode=problem&lang={edition[:2] or 'en'}"
    )


def test_a_spanish_browser_is_offered_the_spanish_edition_until_it_declines(browser, phone, site):
    phone.goto(site.url + "index.html")
    expect(phone.locator(".spanish-offer")).to_be_hidden()
    with browser.new_context(locale="es-MX", viewport=PHONE) as context:
        page = context.new_page()
        page.goto(site.url + "index.html")
        offer = page.get_by_role("link", name="Leer este libro en español")
        expect(offer).to_have_attribute("href", "es/index.html")
        expect(page.locator(".doors li").last).to_be_in_viewport(ratio=1)
        page.get_by_role("button", name="No, gracias").click()
        page.reload()
        expect(offer).to_have_count(0)


def test_an_earlier_address_of_the_reference_leads_to_the_name(phone, site):
    phone.goto(site.url + "reference/api-4-methods.html#nacal.gram_schmidt", wait_until="commit")
    expect(phone.locator('[id="nacal.gram_schmidt"]')).to_be_in_viewport()


def test_work_unfolds_with_no_python(phone, site):
    site.sent.clear()
    phone.goto(site.url + PARAMETERS)
    inner = phone.locator(".cell_output details.inner").first
    inner.get_by_text("Show how").click()
    expect(inner.locator(".katex").first).to_be_visible()
    assert [path for path, _ in site.sent if "engine/" in path or "worker" in path] == []


def test_a_lesson_opens_its_example_and_its_practice_in_the_calculator(phone, site):
    phone.goto(site.url + "es/lessons/06-inverse-and-rank.html")
    practice = phone.locator(".offers").first.get_by_role("link", name="Inversa", exact=True)
    assert practice.evaluate("link => link.hash") == "#mode=practise&type=inversa&lang=es"
    cell = phone.locator("div.cell", has_text="InvMatF(A").first
    cell.get_by_role("link", name="En la calculadora").click()
    inverse = r"\left[\begin{array}{cc}7&-2\\-3&1\end{array}\right]"
    expect(phone.locator("#answer")).to_be_visible()
    assert inverse in phone.locator("#answer").get_attribute("data-tex")


@pytest.mark.parametrize(
    ("edition", "query", "lesson"),
    [
        ("es/", "traspuesta", "1. "),
        ("es/", "valores propios", "14. "),
        ("", "Valores propios", "14. "),
        ("", "eigenvalues", "14. "),
    ],
)
def test_search_leads_with_the_lesson_of_a_term(phone, site, edition, query, lesson):
    phone.goto(f"{site.url}{edition}search.html?q={query}")
    first = phone.locator("ul.search li").first
    assert first.inner_text().startswith(lesson)
    expect(first.locator("p.context .highlighted").first).to_be_visible()
    expect(phone.locator("#search-results > h2")).to_contain_text("Result")  # all are listed
    phone.wait_for_load_state("networkidle")
    snippets = " ".join(phone.locator("p.context").all_inner_texts())
    assert not [text for text in ("Español", ".ipynb", "Contenido") if text in snippets]
    # That page lists the LaTeX that can be typed.
    others = phone.locator("ul.search li:not(:has(a[href*=input-formats])) p.context")
    assert "\\" not in " ".join(others.all_inner_texts())


@pytest.mark.parametrize(
    ("name", "width", "theme"),
    [
        ("index.html", 1280, "light"),
        ("es/index.html", 360, "dark"),
        ("lessons/23-lines-and-planes.html", 360, "light"),
        ("es/lessons/06-inverse-and-rank.html", 1280, "dark"),
        ("guide/by-rows.html", 360, "light"),
        ("reference/api-6-geometry.html", 360, "dark"),
        ("search.html?q=rank", 1280, "light"),
    ],
)
def test_axe_finds_nothing_serious(visitor, site, serious_faults, name, width, theme):
    with visitor(viewport={"width": width, "height": 740}, color_scheme=theme) as page:
        page.goto(site.url + name)
        page.evaluate(
            "window.MathJax?.startup?.promise.then(() => new Promise(requestAnimationFrame))"
        )
        assert serious_faults(page) == []
