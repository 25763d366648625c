using Algebra.Parsing;
using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Tests.Reading;

/// <summary>Reads a formula, and shows its tree in a form short enough for a table.</summary>
internal static class Reader
{
    public static readonly ReaderSettings WithDecimalComma = new() { DecimalComma = true };

    public static readonly ReaderSettings WithFunctions = new()
    {
        Functions = new[] { "f", "g", "func", @"\phi", "g_{ab}" }.Aggregate(
            FunctionRegistry.Default, (known, name) => known.With(FunctionDefinition.Declared(Spellings.ToSymbol(name)!.Parts))),
    };

    public static ReadResult Read(string latex, ReaderSettings? settings = null)
    {
        settings ??= ReaderSettings.Default;
        var syntax = SyntaxParser.Parse(latex, new() { DecimalComma = settings.DecimalComma, Limits = settings.Limits });
        return ExprReader.Read(syntax, settings);
    }

    public static string Show(Expr tree) => tree.ToString()
        .Replace("Negation", "Neg", StringComparison.Ordinal)
        .Replace("Product", "Mul", StringComparison.Ordinal)
        .Replace("Quotient", "Div", StringComparison.Ordinal)
        .Replace("Power", "Pow", StringComparison.Ordinal)
        .Replace(", ", ",", StringComparison.Ordinal);

    /// <summary>The formula has this tree, and these warnings and no other diagnostic.</summary>
    public static void ShouldRead(string latex, string tree, string[] warnings, ReaderSettings? settings = null)
    {
        var result = Read(latex, settings);
        result.Diagnostics.Select(diagnostic => diagnostic.Code).ShouldBe(warnings);
        result.HasErrors.ShouldBeFalse();
        Show(result.Tree).ShouldBe(tree);
    }
}
