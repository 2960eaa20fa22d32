"""A whole problem in the calculator's one box."""

import re

import pytest
from playwright.sync_api import expect
from test_calculator import CATALOGUE, INVERSE, UNTYPESET, button, expect_answer

from nacal import Matrix, latex


def box(page):
    return page.locator(".box textarea")


def holding(*rows):
    return re.compile(re.escape(latex(Matrix(list(rows)))))


def test_the_page_opens_on_an_empty_box_over_a_solved_example(calculator):
    page = calculator(lang="en")
    expect(box(page)).to_have_value("")
    expect(box(page)).to_have_attribute("placeholder", CATALOGUE["en"]["examples"][0]["text"])
    expect_answer(page, holding([-5, 2], [3, -1]))
    box(page).fill("rref 1 2; 3 4")
    expect(page.locator("#answer")).to_have_count(0)
    box(page).press("Control+Enter")
    expect_answer(page, holding([1, 0], [0, 1]))


def test_a_link_gives_each_answer_and_then_its_steps(calculator):
    page = calculator(
        "calculator/#mode=problem&input=A%20%3D%202%201%3B%201%203%0A%7CA%7C%0Ainversa%20A"
    )
    expect_answer(page, INVERSE)
    expect(page.locator(".part-answer").first).to_have_attribute("data-tex", re.compile("5$"))
    expect(page.locator(".part-answer ~ .steps .maths").first).to_be_visible()


@pytest.mark.parametrize("lang", ["en", "es"])
def test_each_example_is_solved_within_a_phone_s_width(calculator, lang):
    page = calculator(mode="problem", lang=lang, style="clasico")
    page.set_viewport_size({"width": 360, "height": 740})
    for example in CATALOGUE[lang]["examples"]:
        page.locator(".problems summary").first.click()
        page.get_by_role("button", name=example["title"]).click()
        expect(box(page)).to_have_value(example["text"])
        expect(page.locator("#answer")).to_be_visible()
        expect(page.locator(".working")).to_have_count(0)
        assert page.locator(f"{UNTYPESET}, .fault, [role=alert]:visible").all_inner_texts() == []
        page.wait_for_function("() => document.documentElement.scrollWidth <= innerWidth")


def test_a_line_is_echoed_or_marked_as_it_is_typed_and_the_text_stays(calculator):
    page = calculator(mode="problem")
    box(page).fill(text := "A = 1/2 2; 3 4\nrnak A")
    expect(page.locator("#echo annotation").filter(has_text=r"\frac{1}{2}")).to_have_count(1)
    expect(page.locator(".lines mark")).to_have_text("rnak")
    expect(page.locator("#echo .fault")).to_contain_text("«rank»")
    button(page, "Solve").click()
    expect(page.get_by_role("alert")).to_contain_text("Line 2")
    expect(box(page)).to_have_value(text)
    expect(page).to_have_url(re.compile("mode=problem&input=A.*rnak"))


def test_a_problem_is_set_with_a_grid_and_buttons_alone(calculator):
    page = calculator(mode="problem")
    for name in ("Matrix", "Rows: fewer", "Columns: fewer"):
        button(page, name).click()
    page.get_by_label("Row 1, column 1").locator("visible=true").click()
    page.keyboard.type("1\n0,5\n4\nm")
    button(page, "Done").click()
    button(page, "rank of A").click()
    page.get_by_label("Value of m").locator("visible=true").fill("2")
    button(page, "Apply").click()
    expect(box(page)).to_have_value("A = 1 0.5; 4 m\na) rank of A\nb) rank of A for m = 2\n")
    expect_answer(page, "1")
    button(page, "Edit A in a grid").click()
    page.keyboard.type("3")
    button(page, "Solve").click()
    expect_answer(page, "2")


def test_a_part_has_its_figure(calculator):
    page = calculator(mode="problem", input="P(1, 2, 3)\nπ: z = 1\nd(P, π)")
    expect(page.locator(".part-answer ~ figure svg")).to_be_visible()


def test_working_is_checked_and_outlives_another_question(calculator):
    page = calculator(mode="problem", input="A = 1 2; 3 1\na) A^2")
    page.get_by_text("Check my working").click()
    working = page.get_by_label("Your working")
    button(page, "A^2 =").click()
    expect(working).to_have_value("A^2 = ")
    working.fill("A^2 = [7 4; 5 7]")
    button(page, "Check").click()
    expect(page.locator(".part .message.wrong")).to_contain_text("Entry")
    working.fill("A^2 = A A")
    button(page, "Check").click()
    expect(page.locator(".part .message:not(.right, .wrong)")).to_contain_text("do not reach")
    working.fill("A^2 = [7 4; 6 7]")
    button(page, "Check").click()
    expect(page.locator(".part .message.right")).to_contain_text("It is true.")
    button(page, "rank of A").click()
    expect_answer(page, "2")
    expect(working).to_have_value("A^2 = [7 4; 6 7]")


def test_recent_problems_stay_on_the_device_until_they_are_cleared(calculator):
    page = calculator(mode="problem")
    box(page).fill("det 4 0; 0 5")
    button(page, "Solve").click()
    page = calculator(mode="problem")
    page.get_by_text("Recent problems").click()
    button(page, "det 4 0; 0 5").click()
    expect_answer(page, re.compile("20$"))
    page.get_by_text("Recent problems").click()
    button(page, "Clear the list").click()
    expect(calculator(mode="problem").get_by_text("Recent problems")).to_have_count(0)


def test_a_form_is_one_tap_away_and_continues_as_a_problem(calculator):
    page = calculator(mode="problem")
    page.locator("#operation").click()
    page.locator("dialog[open] [value=distancia]").click()
    button(page, "Continue as a problem").click()
    expect(box(page)).to_have_value(re.compile(r"P\(2, 2, 1\)\nr: .*\na\) distance P, r"))
    button(page, "projection of P onto r").click()
    expect(page.locator(".part")).to_have_count(2)
