using Algebra.Formatters;
using Algebra.Parsing;
using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Tests.RoundTrips;

/// <summary>Printing a random tree and reading it gives the same tree.</summary>
public class RandomTreeTests
{
    private const int Trees = 1000;

    private static readonly FunctionRegistry WithF = FunctionRegistry.Default.With(RandomTrees.F);

    [Theory]
    [InlineData('.', ',', null)]
    [InlineData('.', ';', ',')]
    [InlineData(',', ';', null)]
    [InlineData(',', ',', ' ')]
    public void Latex(char mark, char separator, char? group)
    {
        var format =
            new FormatSettings { DecimalMark = mark, ArgumentSeparator = separator, GroupSeparator = group, Functions = WithF };
        var syntax = new SyntaxSettings { DecimalComma = mark == ',' };
        Check(tree => LatexWriter.Write(tree, format), latex => ExprReader.Read(SyntaxParser.Parse(latex, syntax), Reader(mark)));
    }

    [Theory]
    [InlineData('.')]
    [InlineData(',')]
    public void PlainText(char mark)
    {
        var format = new FormatSettings { DecimalMark = mark, Functions = WithF };
        Check(tree => PlainTextWriter.Write(tree, format), text => PlainTextReader.Read(text, Reader(mark)), plain: true);
    }

    [Fact]
    public void MathJson() => Check(MathJsonWriter.Write, json => MathJsonReader.Read(json, ReaderSettings.Default));

    private static ReaderSettings Reader(char mark) => new() { DecimalComma = mark == ',', Functions = WithF };

    /// <summary>Reports the shortest failures, which are the easiest to follow.</summary>
    private static void Check(Func<Expr, string> write, Func<string, ReadResult> read, bool plain = false)
    {
        var failures =
            from seed in Enumerable.Range(0, Trees)
            let tree = new RandomTrees(seed, plain).Formula(1 + seed % 4)
            let text = write(tree)
            let result = read(text)
            where result.HasErrors || result.Tree != tree
            orderby text.Length
            select $"{text}   {tree}   {(result.HasErrors ? result.Diagnostics[0].Message : result.Tree)}";
        var all = failures.ToList();
        Assert.True(all.Count == 0, $"{all.Count} failures:\n" + string.Join('\n', all.Take(12)));
    }
}
