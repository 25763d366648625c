using System.Drawing;
using Algebra.Parsing;
using Algebra.Rendering;
using CsCheck;
using static Algebra.Tests.Rendering.Typeset;

namespace Algebra.Tests.Rendering;

public class MathRendererTests
{
    private static readonly MathRenderer Renderer = new();

    [Fact]
    public void A_broken_formula_is_refused_with_its_place()
    {
        var result = Renderer.TryLayout("x+\n\\oops");

        (result.Success, result.DisplayList).ShouldBe((false, null));
        result.Diagnostics.Select(error => (error.Code, error.Line, error.Column)).ShouldBe([("unknown-command", 2, 1)]);
        Should.Throw<LatexAlgebraException>(() => Renderer.Layout("x+\n\\oops")).Diagnostics.ShouldBe(result.Diagnostics);
    }

    [Fact]
    public void A_drawn_error_is_still_reported()
    {
        var result = new MathRenderer(InEm with { DrawErrors = true }).TryLayout(@"x+\oops");

        result.Success.ShouldBeFalse();
        result.DisplayList.ShouldNotBeNull().Diagnostics.ShouldHaveSingleItem().Code.ShouldBe("unknown-command");
    }

    [Fact]
    public void A_refusal_by_layout_is_a_diagnostic_too()
    {
        var error = Renderer.TryLayout("1+\n\\Huge\\rule{1em}{1000em}").Diagnostics.ShouldHaveSingleItem();

        (error.Code, error.Line).ShouldBe(("dimension-too-large", 2));
    }

    [Fact]
    public void The_reading_options_apply()
    {
        var macros = new Dictionary<string, string> { [@"\half"] = @"\frac12" };
        var renderer = new MathRenderer(new Options { Macros = macros, Limits = new() { MaxLength = 5 } });

        renderer.Layout(@"\half").Height.ShouldBe(1.343f, Tolerance);
        renderer.TryLayout("123456").Success.ShouldBeFalse();
    }

    [Fact]
    public void Strict_reading_refuses_a_missing_glyph() =>
        Should.Throw<LatexAlgebraException>(
            () => new MathRenderer(new Options { Strict = true }, new() { UseSystemFonts = false })
            .Layout(@"\text{语}")).Error.Code.ShouldBe("missing-glyph");

    [Fact]
    public void An_option_out_of_range_is_refused_at_once() =>
        Samples.CodeOf(() => new MathRenderer(new RenderOptions { FontSize = 0 })).ShouldBe("invalid-option");

    [Theory]
    [InlineData(@"\frac12", null, 1.343)]
    [InlineData(@"$\frac12$", null, 0.859)]
    [InlineData(@"\[\frac12\]", null, 1.343)]
    [InlineData(@"\frac12", false, 0.859)]
    [InlineData(@"$\frac12$", true, 1.343)]
    public void The_style_follows_the_option_and_then_the_delimiters(string tex, bool? display, float height) =>
        Formula(tex, InEm with { Display = display }).Height.ShouldBe(height, Tolerance);

    [Fact]
    public void A_formula_is_drawn_as_it_is_written_back()
    {
        var sum = new LatexAlgebra().Parse(@"\frac13+\frac16").Evaluate();

        sum.ToSvg().ShouldBe(Renderer.Layout(@"\frac{1}{2}").ToSvg());
        sum.ToPng(new() { FontSize = 100 }).Decode().Width.ShouldBe(74);
        sum.ToPdf().AsSpan(0, 4).SequenceEqual("%PDF"u8).ShouldBeTrue();
    }

    [Theory]
    [InlineData(FitMode.Shrink, 500, 500, 20)]
    [InlineData(FitMode.Shrink, 30, 500, 5)]
    [InlineData(FitMode.Scale, 410, 500, 100)]
    [InlineData(FitMode.Scale, 500, 112, 50)]
    public void Fitting_chooses_the_font_size(FitMode mode, float width, float height, float fontSize)
    {
        var list = Formula(@"\rule{4em}{2em}", new() { FitTo = new SizeF(width, height), Fit = mode, Padding = 5 });
        using var image = list.ToPng().Decode();

        list.Appearance.FontSize.ShouldBe(fontSize, 0.01);
        (image.Width <= width && image.Height <= height).ShouldBeTrue();
    }

    [Theory]
    [InlineData(@"\mathllap{f}")]
    [InlineData(@"\smash{\int}")]
    [InlineData(@"\kern-2em W\kern-3em")]
    [InlineData(@"\xcancel{j}")]
    [InlineData(@"\textit{я}")]
    [InlineData(@"\hat\imath\mathrlap{\boldsymbol\sum}")]
    public void No_ink_is_clipped(string tex)
    {
        var list = Renderer.Layout(tex);

        ((double)InkOf(list.ToPng(new() { FontSize = 60 })))
            .ShouldBe(InkOf(list.ToPng(new() { FontSize = 60, Padding = 60 })), 600);

        static int InkOf(byte[] file)
        {
            using var image = file.Decode();
            return image.Pixels.Sum(pixel => pixel.Alpha);
        }
    }

    [Fact]
    public void The_joints_of_a_long_arrow_do_not_show()
    {
        using var image = Renderer.Layout(@"\color{#00000080}\xrightarrow{\hspace{5em}}").ToPng(new() { FontSize = 80 }).Decode();

        image.Pixels.Max(pixel => pixel.Alpha).ShouldBe((byte)0x80);
    }

    [Fact]
    public void Every_command_without_arguments_is_drawn_from_the_embedded_fonts()
    {
        var renderer = new MathRenderer(InEm with { UseSystemFonts = false });
        var results = CommandRegistry.BuiltIn.SelectMany(
            command => new[] { command.Name, $@"\text{{{command.Name}}}", command.Name + " x" })
            .Select(tex => (Tex: tex, Result: renderer.TryLayout(tex)))
            .ToArray();

        results.Count(drawn => drawn.Result.Success).ShouldBeGreaterThan(1000);
        results.Where(drawn => drawn.Result.Diagnostics.Any(fault => fault.Code is "missing-glyph" or "not-drawable"))
            .Select(drawn => drawn.Tex).ShouldBeEmpty();
    }

    [Fact]
    public void Threads_that_share_a_renderer_draw_alike()
    {
        string[] formulas = [.. Exhibits.Gallery.Take(10).Select(exhibit => exhibit.Latex)];

        var shared = Enumerable.Range(0, 60).AsParallel().AsOrdered().Select(Draw).ToArray();

        shared.ShouldBe(Enumerable.Range(0, 60).Select(Draw));

        string Draw(int i) => Renderer.Layout(formulas[i % formulas.Length]) is var list && i % 3 == 0
            ? Convert.ToBase64String(list.ToPng())
            : list.ToSvg();
    }

    [Fact]
    public void Any_input_gives_a_picture_that_reads_back_or_a_diagnostic()
    {
        string[] glue =
        [
            "{", "}", "{x}", "{2em}", "{red}", "{}", "^", "_", "'", "&", @"\\", "[", "]", "$", "(", "|", "1", "+", " ", "א", "语",
            "\u0301", @"\left(", @"\right)", @"\text{", @"\begin{array}{c|l}", @"\end{array}", @"\begin{align}", @"\begin{CD}",
            "@>>>",
        ];
        var piece = Gen.OneOf(
            Gen.OneOf(glue), Gen.OneOf<string>([.. CommandRegistry.BuiltIn.Select(command => command.Name + " ")]));
        var options = new RenderOptions { DrawErrors = true, Trust = true, UseSystemFonts = false, FirstEquationNumber = 1 };

        Gen.Select(piece.Array[1, 14], Gen.Float[5, 200].Nullable(), Gen.Enum<LineAlignment>(), Gen.Bool).Always(
            (pieces, width, alignment, anywhere) =>
            {
                var renderer = new MathRenderer(
                    options with { MaxWidth = width, Alignment = alignment, BreakAnywhere = anywhere });
                var result = renderer.TryLayout(string.Concat(pieces));

                result.Diagnostics.ShouldAllBe(fault => fault.Code != "not-drawable");
                if (result.DisplayList is { } list)
                    DisplayList.FromJson(list.ToJson()).ToSvg().ShouldBe(list.ToSvg());
                else
                    result.Success.ShouldBeFalse();
            },
            count: 250);
    }
}
