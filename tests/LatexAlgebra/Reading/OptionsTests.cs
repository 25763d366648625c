using System.Globalization;

namespace Algebra.Tests.Reading;

public class OptionsTests
{
    public static TheoryData<string, string, string> Readings => new()
    {
        { nameof(Options.MixedNumbers), @"4\frac12", "2" },
        { nameof(Options.TightJuxtaposition), "6/2(1+2)", "9" },
        { nameof(Options.MultiLetterNames), "ab-ba", @"\mathrm{ab}-\mathrm{ba}" },
        { nameof(Options.LogBase), @"\log e^2", "2" },
        { nameof(Options.Variables), "i^2", "i^2" },
        { nameof(Options.Assumptions), @"\sqrt{x^2}\sqrt{y^2}", "x|y|" },
    };

    [Theory]
    [MemberData(nameof(Readings))]
    public void An_option_changes_the_reading(string option, string latex, string expected)
    {
        var options = option switch
        {
            nameof(Options.MixedNumbers) => new Options { MixedNumbers = false },
            nameof(Options.TightJuxtaposition) => new Options { TightJuxtaposition = false },
            nameof(Options.MultiLetterNames) => new Options { MultiLetterNames = true },
            nameof(Options.LogBase) => new Options { LogBase = Math.E },
            nameof(Options.Variables) => new Options { Variables = ["i"] },
            _ => new Options { Assumptions = new Dictionary<string, Assumption> { ["x"] = Assumption.Positive } },
        };

        new LatexAlgebra(options).Parse(latex).Evaluate().ToLatex().ShouldBe(expected);
        new LatexAlgebra().Parse(latex).Evaluate().ToLatex().ShouldNotBe(expected);
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("fr-FR")]
    [InlineData("de-CH")]
    [InlineData("de-DE")]
    public void What_a_culture_writes_it_reads_back(string culture)
    {
        var algebra = new LatexAlgebra(Options.ForCulture(CultureInfo.GetCultureInfo(culture)));
        var formula = algebra.Call("max", 1234567.5, 1250, 2.5);

        algebra.Parse(formula.ToLatex()).ShouldBe(formula);
        formula.ToLatex().Contains("2{,}5", StringComparison.Ordinal).ShouldBe(algebra.Options.DecimalComma);
    }

    [Fact]
    public void Strict_turns_a_warning_into_an_error()
    {
        var strict = new LatexAlgebra(new Options { Strict = true }).TryParse("1/2x");

        new LatexAlgebra().Parse("1/2x").Simplify().Warnings.Single().Code.ShouldBe("ambiguous-division");
        (strict.Success, strict.Diagnostics.Single().Severity).ShouldBe((false, Severity.Error));
        Should.Throw<LatexAlgebraException>(() => strict.Formula.Evaluate());
    }

    [Theory]
    [InlineData(@"\frac{1}{2+")]
    [InlineData("(1+2")]
    [InlineData(@"0\cdot\oops")]
    public void A_partial_formula_has_no_value(string latex)
    {
        var algebra = new LatexAlgebra();
        var partial = algebra.TryParse(latex).Formula;

        Should.Throw<LatexAlgebraException>(() => partial.ToDouble());
        Should.Throw<LatexAlgebraException>(() => partial + 1);
        Should.Throw<LatexAlgebraException>(() => algebra.From(partial.Tree).ToDouble());
    }

    [Fact]
    public void Options_do_not_change_with_the_list_that_they_were_given()
    {
        List<string> names = ["f"];
        var options = new Options { Functions = names };

        names.Add("g");

        options.Functions.ShouldBe(["f"]);
    }

    [Fact]
    public void Malformed_options_are_refused_at_once()
    {
        Should.Throw<LatexAlgebraException>(() => new LatexAlgebra(new Options { Functions = ["f(x)"] }))
            .Error.Code.ShouldBe("invalid-name");
        Should.Throw<ArgumentException>(() => new LatexAlgebra(new Options { DecimalComma = true, GroupSeparator = ',' }));
        Should.Throw<ArgumentException>(() => new LatexAlgebra(new Options { LogBase = 1 }));
    }
}
