using Algebra.Formatters;
using Algebra.Parsing;
using Algebra.Semantics;

namespace Algebra;

/// <summary>
/// The values in an interpolated string. Each is read as a letter that the string does not use, and replaced in the tree:
/// brackets around its text would change how <c>\sin{k}x</c> is read, and none would fuse digits and signs.
/// </summary>
internal sealed class Holes(char[] source)
{
    // Glagolitic, Coptic and Tifinagh: some hundreds of letters that have no part in mathematics.
    private const char FirstLetter = '\u2C00', LastLetter = '\u2DDE';

    private readonly HashSet<char> _taken = [.. source];
    private readonly Dictionary<char, Operand> _values = [];
    private char _next = FirstLetter;

    public Operand[] Values => [.. _values.Values];

    /// <summary>The letter that stands for the value.</summary>
    public char Add(Operand value)
    {
        while (_taken.Contains(_next) || !char.IsLetter(_next))
            _next++;
        if (_next > LastLetter)
            throw new ArgumentException("The string has too many holes. Build the formula with operators.", nameof(value));

        _values[_next] = value;
        return _next++;
    }

    public ReadResult Fill(ReadResult read, LatexAlgebra algebra)
    {
        var trees = _values.ToDictionary(hole => hole.Key, hole => algebra.Adopt(hole.Value));
        var diagnostics = read.Diagnostics.Select(diagnostic => diagnostic with { Message = Spelt(diagnostic.Message) }).ToList();
        var tree = read.Tree.Rewrite(node => node switch
        {
            Symbol symbol => Filled(symbol),
            Binder { Variable: { } variable } binder =>
                binder.Rebuild(Filled(variable) as Symbol ?? Misplaced(variable), binder.Operands, binder.Span),
            IndexedSymbol { Stem.Name: var stem } when HasHole(stem) => Misplaced(node),
            Call { Function.Name: var name } when HasHole(name) => Misplaced(node),
            Text text => new Text(Spelt(text.Content)) { Span = text.Span },
            Quantity quantity => new Quantity(quantity.Value, Spelt(quantity.Unit)) { Span = quantity.Span },
            _ => null,
        });
        return new ReadResult(tree, diagnostics, read.HasErrors || diagnostics.Count > read.Diagnostics.Count);

        Expr Filled(Symbol symbol)
        {
            var parts = symbol.Parts;
            if (symbol.Name is [var letter] && trees.TryGetValue(letter, out var value))
                return value.At(symbol.Span);
            if (HasHole(parts.Stem))
                return Misplaced(symbol);
            return HasHole(symbol.Name)
                ? new Symbol(parts.WithSubscript(Spelt(parts.Subscript!))) { Span = symbol.Span }
                : symbol;
        }

        Symbol Misplaced(Expr node)
        {
            const string Message = "A hole is one operand, but a part of a name is needed here. Paste text with {text:raw}.";
            diagnostics.Add(Diagnostic.Error("misplaced-hole", Message, node.Span));
            return new Symbol("x");
        }

        string Spelt(string text) =>
            string.Concat(
                text.Select(letter => trees.TryGetValue(letter, out var value) ? LatexWriter.Write(value) : $"{letter}"));
    }

    private bool HasHole(string name) => name.Any(_values.ContainsKey);
}
