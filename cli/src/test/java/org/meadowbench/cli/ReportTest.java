package org.meadowbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meadowbench.workbench.Workbench;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

class ReportTest {
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void openBrowser() throws IOException {
        browser = Browser.open();
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWentWrongOrWasFetched() {
        assertThat(browser.driver().manage().logs().get("browser").getAll()).isEmpty();
        assertThat(browser.driver().executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void columnsSortByExactValue() throws IOException {
        show(
                "steps: [{command: run, programs: {text: x}, inputs: [10, -1/2, 9, 100000000000000000001, 1/3, 100000000000000000000]}]");
        List<String> ascending = List.of("-1/2", "1/3", "9", "10", "100000000000000000000", "100000000000000000001");
        sortBy("value");
        assertThat(column("value")).isEqualTo(ascending);
        sortBy("value");
        assertThat(column("value"))
                .startsWith(ascending.get(5), ascending.get(4))
                .endsWith("-1/2");
    }

    @Test
    void witnessesTheChartAndPicturesAreShown() throws IOException {
        show("""
                steps:
                  - {command: straighten, programs: [{text: x/y}, {text: (x + 3)^2}], strategy: [paper, default]}
                  - {command: total, programs: {text: 'input x; if (x == 0 || 2*x != 0) { return x; }'}}
                  - {command: thread, programs: {text: '+a; #2; b; !'}, to: svg}
                """);
        assertThat(one("#step-1 .legend").getText()).contains("paper", "default", "length");
        assertThat(all("#step-1 .chart .mark"))
                .as("two programs and their mean, by two strategies")
                .hasSize(6);
        one("#step-1 option:last-child").click();
        assertThat(one("#step-1 .legend").getText()).contains("registers");
        assertThat(one("#witnesses").getText()).contains("Z/2: x = 1").doesNotContain("--input=1");
        one("#witnesses td button").click();
        assertThat(one("#witnesses").getText()).contains("--in Z/2 --input=1");
        for (String picture : List.of("#step-3 img", "#programs img")) {
            assertThat(one(picture).getDomProperty("naturalWidth")).isNotEqualTo("0");
        }
    }

    @Test
    void eachProgramOfAFileIsJudgedInItsOwnRow() throws IOException {
        Files.writeString(
                folder.resolve("two.fpcore"), "(FPCore (x) :name \"same\" x)\n(FPCore (x) :name \"square\" (* x x))");
        show("steps: [{command: run, programs: two.fpcore, input: 3, expect: {value: 3}}]");
        assertThat(column("expectation")).containsExactly("met", "unmet");
        assertThat(one("#step-1 .detail").getText()).contains("but for 'square' it is '9'");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String text = "</script><!--<b id=\"leak\">&amp; /*DATA*/";
        show("""
                title: '%1$s'
                programs: {'%1$s': {text: 'a; ! // %1$s'}}
                steps: [{name: '%1$s', command: canon, programs: '%1$s', expect: {program: '%1$s'}}]
                """.formatted(text));
        assertThat(all("#leak")).isEmpty();
        assertThat(one("h1").getText()).isEqualTo(text);
        assertThat(one("#step-1 .detail").getText()).contains("expected program = " + text);
        assertThat(one("#verdict").getText()).contains("0 of 1 expectations met");
    }

    @Test
    void aHundredThousandCellsRunInASmallHeapAndCanBeBrowsed() throws Exception {
        Files.writeString(folder.resolve("e.yaml"), """
                version: 1
                steps: [{command: run, programs: {text: 1000*x + y}, inputs: {range: [0..99, 0..999]}, expect: {value: {not: 54321}}}]
                """);
        assertThat(Spawned.run(folder, "experiment", "e.yaml", "--out", ".")).isEqualTo(1);
        browser.driver().get(folder.resolve("report.html").toUri().toString());
        assertThat(one("#step-1 .position").getText()).isEqualTo("1–50 of 100,000");
        sortBy("value");
        sortBy("value");
        browser.driver().findElement(By.xpath("//button[.='Next']")).click();
        assertThat(column("value")).hasSize(50).startsWith("99949", "99948");
        one("#step-1 [type=checkbox]").click();
        assertThat(column("value")).containsExactly("54321");
        one("#step-1 [type=checkbox]").click();
        one("#step-1 [type=search]").sendKeys("77,777");
        assertThat(column("value")).containsExactly("77777");
    }

    private void show(String body) throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), "version: 1\n" + body);
        try (Workbench workbench = Workbench.create()) {
            assertThat(workbench.experiment(file, folder).field("error")).isEmpty();
        }
        browser.driver().get(folder.resolve("report.html").toUri().toString());
    }

    private static void sortBy(String name) {
        browser.driver()
                .findElement(By.xpath("//*[@class='answers']//th/button[.='" + name + "']"))
                .click();
    }

    private static List<String> column(String name) {
        int index =
                all(".answers th").stream().map(WebElement::getText).toList().indexOf(name) + 1;
        return all(".answers tbody tr:not(.detail) td:nth-child(" + index + ")").stream()
                .map(cell -> cell.getDomProperty("textContent"))
                .toList();
    }

    private static WebElement one(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.driver().findElements(By.cssSelector(selector));
    }
}
