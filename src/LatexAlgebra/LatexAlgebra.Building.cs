using System.Runtime.CompilerServices;
using Algebra.Parsing;
using Algebra.Semantics;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;

namespace Algebra;

// Formulas from code.
public sealed partial class LatexAlgebra
{
    /// <summary>A variable, spelt as in LaTeX.</summary>
    /// <exception cref="LatexAlgebraException">It is not a name.</exception>
    public Formula Variable(string name) => new(this, Names.Read(name));

    /// <summary>A number or a tree as a formula of this instance.</summary>
    public Formula From(Operand value) => Build([value], static operands => operands[0]);

    /// <summary>A call of a built-in, custom or defined function by its name. Any other name is an unknown function.</summary>
    /// <exception cref="LatexAlgebraException">It is not a name.</exception>
    public Formula Call(string function, params ReadOnlySpan<Operand> arguments)
    {
        var definition = FindFunction(function);
        return Build(arguments, operands => new Call(definition, operands));
    }

    /// <summary>
    /// Reads an interpolated string in which each hole is one operand, whatever its sign, its digits or the culture:
    /// <c>$"{a}^2"</c> with a = -3 is 9. A string in a hole is read as a formula of its own; <c>{text:raw}</c> pastes it.
    /// </summary>
    /// <exception cref="LatexAlgebraException">The LaTeX is malformed, has no meaning, or is past a limit.</exception>
    public Formula Parse([InterpolatedStringHandlerArgument("")] InterpolatedLatex latex) => Read(latex).ThrowIfIncomplete();

    /// <summary>
    /// Reads an interpolated string as <see cref="Parse(InterpolatedLatex)"/> does, with faults as diagnostics.
    /// </summary>
    public ParseResult TryParse([InterpolatedStringHandlerArgument("")] InterpolatedLatex latex) => new(Read(latex));

    /// <summary>Joins operands into one formula, which keeps their conditions and warnings.</summary>
    internal Formula Build(ReadOnlySpan<Operand> operands, Func<ImmutableArray<Expr>, Expr> join)
    {
        var trees = new Expr[operands.Length];
        for (var i = 0; i < trees.Length; i++)
            trees[i] = Adopt(operands[i]);
        return new Formula(this, join(trees.Freeze())).Inheriting(operands);
    }

    /// <summary>The operand as a tree without spans that means here what it meant in the instance that read it.</summary>
    internal Expr Adopt(Operand operand)
    {
        if (operand.Formula?.ThrowIfIncomplete() is not { } formula)
            return operand.Tree;

        var (tree, theirs) = (formula.Tree, formula.Owner.Settings.Algebra);
        if (formula.Owner != this && (theirs.Values is not null || theirs.Functions.HasOwn))
            tree = Preparation.WriteOutDefinitions(tree, UpperFloors.NewContext(theirs));
        if (theirs.Angle != Options.Angle)
            tree = theirs.Angle == AngleUnit.Degrees ? Angles.ToRadians(tree) : Angles.FromRadians(tree);
        return formula.Source is null ? tree : Formula.WithoutSpans(tree);
    }

    private Formula Read(InterpolatedLatex latex)
    {
        if (latex.BrokenHole is { } broken)
            return broken;

        var (source, holes) = latex.Assemble();
        var read = ExprReader.Read(ParseSyntax(source), Settings.Reader);
        return Conclude(holes.Fill(read, this), source).Inheriting(holes.Values);
    }
}
