namespace Algebra.Tests.Prose;

public class MathFinderTests
{
    private static readonly MathFinder WithDollars = new() { SingleDollar = true };

    [Theory]
    [InlineData(@"a \(x\) b $$y$$ c \[ z \]", "x", "y", "z")]
    [InlineData(@"$x$ is text by default")]
    [InlineData(@"\begin{align*}a&=b\end{align*} and", @"\begin{align*}a&=b\end{align*}")]
    [InlineData(@"\begin{itemize}\item \(x\)\end{itemize}", "x")]
    [InlineData(@"\begin{cases}\begin{cases}a\end{cases}\end{cases}.", @"\begin{cases}\begin{cases}a\end{cases}\end{cases}")]
    [InlineData(@"$$\begin{align}a\end{align}$$", @"\begin{align}a\end{align}")]
    [InlineData(@"\(\text{if \(x\)}\)", @"\text{if \(x\)}")]
    [InlineData(@"\[a\\[2pt]b\]", @"a\\[2pt]b")]
    [InlineData(@"a\\(b\\) \(c\)", "c")]
    [InlineData(@"\( lost \(x\)", "x")]
    [InlineData(@"\(\frac{1}{x\) and \(y\)", @"\frac{1}{x", "y")]
    [InlineData(@"\(a\ \)", @"a\ ")]
    [InlineData(@"$$ $$ \(\)")]
    [InlineData("cheap: $$\u0020or less\n\nthen $$x$$", "x")]
    [InlineData("$$\r\na\r\n\r\nb\r\n$$", "a\r\n\r\nb")]
    public void Finds_delimited_formulas(string text, params string[] expected) =>
        new MathFinder().Find(text).Select(math => math.Latex).ShouldBe(expected);

    [Theory]
    [InlineData("$x$ and $$y$$", "x", "y")]
    [InlineData("$a$$b$", "a", "b")]
    [InlineData("the $n$th of $5$", "n", "5")]
    [InlineData("$5 and $6")]
    [InlineData("from $5-$6, or $1,000.50/$2")]
    [InlineData("5$ and 6$, then 5$-6$, or 5 $ a 6 $")]
    [InlineData("$ 5 and $ 6")]
    [InlineData("pay $5 for $x$", "x")]
    [InlineData(@"pay $5 for $\alpha$", @"\alpha")]
    [InlineData(@"\$5 and \$x\$")]
    [InlineData(@"$\$5$", @"\$5")]
    [InlineData("$HOME_DIR and $PATH")]
    [InlineData("type $ or use $ here")]
    [InlineData(@"so $ x + 1 $, $ ax = b $ and $\pi $.", "x + 1", "ax = b", @"\pi")]
    [InlineData(@"$\text{if $x$}$", @"\text{if $x$}")]
    [InlineData("$a\n\nb$")]
    public void Tells_single_dollars_from_prices(string text, params string[] expected) =>
        WithDollars.Find(text).Select(math => math.Latex).ShouldBe(expected);

    [Fact]
    public void Gives_the_place_and_the_style() => WithDollars.Find(@"a $x$ \[ y \]")
        .ShouldBe([new FoundMath("x", IsDisplay: false, new(2, 3)), new FoundMath("y", IsDisplay: true, new(6, 7))]);

    [Fact]
    public void Takes_other_delimiters_and_environments()
    {
        var finder = new MathFinder { Delimiters = [new("[tex]", "[/tex]"), new(@"\\(", @"\\)")], Environments = ["dmath"] };

        finder.Find(@"[tex]a[/tex] $$b$$ \\(c\\) \begin{align}d\end{align} \begin{dmath}e\end{dmath}").Select(math => math.Latex)
            .ShouldBe(["a", "c", @"\begin{dmath}e\end{dmath}"]);
        Should.Throw<ArgumentException>(() => new MathDelimiter("", "$"));
    }

    [Theory]
    [InlineData(@"\( ")]
    [InlineData("$ {")]
    [InlineData(@"\begin{align}")]
    [InlineData(@"\[{")]
    public void Passes_over_very_many_unclosed_openers(string opener) =>
        WithDollars.Find(string.Concat(Enumerable.Repeat(opener + "word ", 50_000)) + "\n\n\\(x\\)").ShouldHaveSingleItem()
            .Latex.ShouldBe("x");

    [Theory]
    [InlineData(@"So $\boxed{1}$, or rather $\boxed{\frac{1}{2}}$.", @"\frac{1}{2}")]
    [InlineData(@"\boxed { \{1, 2\} }", @"\{1, 2\}")]
    [InlineData(@"\boxed{\left\{x\right.}", @"\left\{x\right.")]
    [InlineData(@"\boxed{x=\boxed{2}}", @"x=\boxed{2}")]
    [InlineData(@"\boxed{7} Put your answer in \boxed{}.", "7")]
    [InlineData(@"$\boxed 42$", "42")]
    [InlineData(@"\fbox{A} \boxed{B} \fbox{C}", "B")]
    [InlineData(@"\fbox{A}", "A")]
    [InlineData(@"$\boxed 2x$ in \boxed notation", null)]
    [InlineData(@"\boxed{1} and so \boxed{\frac{2}{", null)]
    [InlineData("no answer", null)]
    public void Picks_the_last_boxed_answer(string text, string? expected) => MathFinder.LastBoxed(text).ShouldBe(expected);
}
