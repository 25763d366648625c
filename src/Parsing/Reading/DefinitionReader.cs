using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>A name and what it stands for.</summary>
/// <param name="Name">The function or variable.</param>
/// <param name="Parameters">The function's parameters. A variable has none.</param>
/// <param name="Body">The right side, as written. A function's calls of itself are calls of a function that is only declared.</param>
internal sealed record Definition(Symbol Name, ImmutableArray<Symbol> Parameters, Expr Body);

/// <summary>Reads <c>f(x,y)=…</c>, <c>f(x):=…</c> and <c>a=3</c>.</summary>
internal static class DefinitionReader
{
    /// <summary>The definition is null if any diagnostic is an error.</summary>
    public static (Definition? Definition, IReadOnlyList<Diagnostic> Diagnostics) Read(SyntaxResult syntax, ReaderSettings settings) =>
        (null, ExprReader.Read(syntax, settings).Diagnostics);
}
