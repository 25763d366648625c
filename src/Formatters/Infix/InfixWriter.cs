using System.Text;
using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Formatters;

/// <summary>
/// What the formats that write <c>a*(b+c)</c> share: the arithmetic, and the brackets. A format only gives each node its
/// <see cref="Form"/>. The nodes wait on a stack of their own, so no depth of tree overflows that of the thread.
/// </summary>
internal abstract class InfixWriter(string formatName, Punctuation punctuation)
{
    protected string Comma => punctuation.Comma;

    protected string Render(Expr root)
    {
        var output = new StringBuilder();
        var pending = new Stack<Piece>();
        pending.Push((root, Precedence.Sequence));
        while (pending.TryPop(out var piece))
        {
            if (piece.Operand is not { } node)
            {
                // Without the space, n!=6 would be an inequality, and n!!=6 a double factorial.
                output.Append(piece.Text is ['=', ..] or "!=" && output is [.., '!'] ? " " : "").Append(piece.Text);
                continue;
            }

            FormatErrors.Guard(node, output);
            var form = FormOf(Numerals.Spelt(node) ?? node, piece.Place);
            while (form.Replacement is { } replacement)
                form = FormOf(Numerals.Spelt(replacement) ?? replacement, piece.Place);

            if (form.Binds < piece.Place)
            {
                output.Append('(');
                pending.Push(")");
            }

            for (var i = form.Pieces.Length - 1; i >= 0; i--)
                pending.Push(form.Pieces[i]);
        }

        return output.ToString();
    }

    /// <summary>The form of a node. This one knows arithmetic and matrices, and refuses all else.</summary>
    protected virtual Form FormOf(Expr node, Precedence place) => node switch
    {
        Number number when Numerals.Repeats(number) => Numerals.AsFraction(number.Value),
        Number or Approximation => Numerals.NumeralOf(node).ToString(),
        Sum => new Form(Precedence.Sum, [.. node.Operands.SelectMany(TermOf)]),
        Negation negation => new Form(Precedence.Sign, "-", (negation.Operand, Precedence.Product)),
        Product { Operands: [var first, .. var others] } =>
            new Form(Precedence.Product,
                [(first, Precedence.Quotient), .. Form.Led(others, _ => punctuation.Times, Precedence.Power)]),
        Quotient { Operands: [var above, var below] } =>
            new Form(Precedence.Quotient, (above, Precedence.Product), punctuation.Over, (below, Precedence.Power)),
        Power power =>
            new Form(Precedence.Power, (power.Base, Precedence.Atom), punctuation.Raised, (power.Exponent, Precedence.Atom)),
        Root { Index: null } root => Apply("sqrt", root.Radicand),
        Root root => new Power(root.Radicand, new Quotient(Canonical.One, root.Index!)),
        Matrix matrix => Rows("[[", matrix, $"]{Comma}[", "]]"),
        Placeholder => throw AlgebraErrors.Incomplete(node.Span),
        _ => throw Refuse(node),
    };

    /// <summary>The sign before a term that has one of its own, or null if the term is added.</summary>
    protected virtual string? SignOf(Expr term) => term is Negation ? punctuation.Minus : null;

    protected Form Apply(string name, params IEnumerable<Expr> arguments) => Fenced(name + "(", arguments, ")");

    protected Form Fenced(string open, IEnumerable<Expr> items, string close) =>
        Form.Closed([open, .. Form.Joined(items, Comma), close]);

    protected Form Rows(string open, Matrix matrix, string between, string close) =>
        Form.Closed([.. Form.Led(matrix.Operands, i => i == 0 ? open : i % matrix.Columns == 0 ? between : Comma), close]);

    /// <summary>A call under a name or pattern of <see cref="ExportNames"/>.</summary>
    protected Form Export(string spelling, Call call)
    {
        ArgumentCounts.Check(call.Function, call);
        if (!spelling.Contains('#', StringComparison.Ordinal))
            return Apply(spelling, call.Operands);
        if (Slot.Fits(spelling, call.Operands.Length))
            return Form.FromPattern(spelling, call.Operands, Comma);
        return Equivalents.WithFewerArguments(call) ?? throw Refuse(call);
    }

    protected LatexAlgebraException Refuse(Expr node) => FormatErrors.NoForm(formatName, node);

    private IEnumerable<Piece> TermOf(Expr written, int position)
    {
        var term = Numerals.Spelt(written) ?? written;
        return position == 0 ? [(term, Precedence.Sign)]
            : SignOf(term) is { } sign ? [sign, (term.Operands[0], Precedence.Product)]
            : [punctuation.Plus, (term, Precedence.Term)];
    }
}

/// <summary>The signs of arithmetic in a format, with the spaces around them.</summary>
internal sealed record Punctuation(string Plus, string Minus, string Times, string Over, string Raised, string Comma);
