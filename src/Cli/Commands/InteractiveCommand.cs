using System.CommandLine;
using Algebra.Semantics;

namespace Algebra.Cli;

/// <summary>A calculator in which definitions last.</summary>
internal sealed class InteractiveCommand(LatexAlgebra algebra, Terminal terminal)
{
    private const int ShownDigits = 12;

    private const string Help = """
        Type a formula for its value, or a command before it:
          \frac{1}{3}+\frac{1}{6}
          f(x)=x^2 or a=3                 define a function or a variable
          simplify \frac{x^2-1}{x-1}      also expand, factor, together, apart and parse
          solve x^2=a for x               also diff and integrate; "for x" may be left out
          equiv (x+1)^2 with x^2+2x+1
          convert \sqrt{x} to sympy
          help, quit
        """;

    private LatexAlgebra _algebra = algebra;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("interactive", "Type formulas one by one. Definitions last.") { Aliases = { "repl" } };
        var reading = new ReadingOptions(command);
        command.SetAction(parsed => new InteractiveCommand(reading.ToAlgebra(parsed), terminal).Run());
        return command;
    }

    private int Run()
    {
        var (isTyped, status) = (terminal.IsInputTyped(), ExitCodes.Success);
        if (isTyped)
            terminal.Output.Write("Type a formula, a definition such as f(x)=x^2, help or quit.\n> ");

        foreach (var line in new LineReader(terminal.Input).ReadText().Select(line => line.Trim()))
        {
            if (line is "quit" or "exit")
                break;
            if (line.Length > 0 && !Answer(line) && !isTyped)
                status = ExitCodes.BadFormula;
            if (isTyped)
                terminal.Output.Write("> ");
        }

        return status;
    }

    private bool Answer(string line)
    {
        try
        {
            if (line == "help")
                terminal.Output.WriteLine(Help);
            else if (line.Split(' ', 2) is [var word, var rest] && Operations.Find(word) is { Summary: not null } operation)
                return Show(operation, WithClause(operation.Takes, rest));
            else if (!TryDefine(line))
                return Show(new Operation("eval", EvaluateWithDigits), new Request(_algebra, line));
            return true;
        }
        catch (Exception exception) when (exception is UsageException or FieldException)
        {
            terminal.Error.WriteLine(exception.Message);
            return false;
        }
    }

    private bool Show(Operation operation, Request request) =>
        FormulaCommand.Show(operation, request with { WantsFields = false }, new SourceText(request.Tex), terminal);

    /// <summary>Splits off the words after a formula that stand for a command's option.</summary>
    private Request WithClause(Takes takes, string text)
    {
        var keyword = takes switch { Takes.Unknowns => " for ", Takes.Other => " with ", Takes.Target => " to ", _ => null };
        if (keyword is null || text.LastIndexOf(keyword, StringComparison.Ordinal) is not (>= 0 and var at))
            return new Request(_algebra, text);

        var clause = text[(at + keyword.Length)..].Trim();
        return new Request(_algebra, text[..at]) { Unknowns = Arguments.Names([clause]), Other = clause, Target = clause };
    }

    /// <summary>A line whose left side could be computed, such as <c>\sin(x)=0</c> or <c>xy=1</c>, is a statement.</summary>
    private bool TryDefine(string line)
    {
        if (line.Split('=', 2) is not [var left, _]
            || !IsName(left.Split('(')[0].Replace(@"\left", "", StringComparison.Ordinal), left.EndsWith(':')))
            return false;

        try
        {
            _algebra = _algebra.Define(line, out var warnings);
            Reports.Write(terminal.Error, warnings, new SourceText(line));
            terminal.Output.WriteLine($"defined {left.TrimEnd(':', ' ')}");
            return true;
        }
        catch (LatexAlgebraException)
        {
            // Evaluating it shows what is wrong, or that it is an equation such as f(2)=4.
            return false;
        }
    }

    private bool IsName(string latex, bool saysSo) =>
        saysSo || new LatexAlgebra(_algebra.Options with { Functions = [] })
            .TryParse(latex) is { Success: true, Formula.Tree: Semantics.Symbol };

    private static Reply EvaluateWithDigits(Request request)
    {
        var result = request.Parse().Evaluate();
        var reply = Reply.From(result);
        var isPlain = result.Tree is Number or Quantity or Negation { Operand: Number }
            || result.Tree.DescendantsAndSelf().Any(node => node is Approximation);
        if (!isPlain && result.TryToComplex(out var value) && value.Imaginary == 0)
            reply.Text += "  ≈ " + result.ToDecimal(ShownDigits);
        return reply;
    }
}
