using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Settles a body that was read before its variable, as both plain text and MathJSON have it.</summary>
internal static class Bindings
{
    /// <summary>Where the variable was read as e, i or π, that constant in the body is the variable too.</summary>
    public static Expr Bind(Expr body, Expr variable) =>
        variable is Constant && Shapes.AsVariable(variable) is { } name ? Shapes.WithVariable(body, name) : body;

    /// <summary>In a sum over k, the subscript of x_k runs as well.</summary>
    public static Expr BindIndex(Expr body, Expr variable) => Shapes.AsVariable(variable) is not { } index
        ? body
        : Bind(body, variable).Rewrite(
            node => node is Symbol { Parts: { Subscript: { } subscript } name } && subscript.TrimStart('\\') == index.Name
            ? new IndexedSymbol(new Symbol(name.WithSubscript(null)), index.At(node.Span)) { Span = node.Span }
            : null);

    /// <summary>What a quantifier or a set-builder introduces: the name that stands alone or before a relation.</summary>
    public static Expr Introduced(Expr declaration) => declaration is Relation relation ? relation.Left : declaration;
}
