using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the type that a command gives when it has a choice of answers.</summary>
internal sealed class ResultEmitter(CodeWriter code, ShortNames names, CommandModel command, string name)
{
    /// <summary>Whether it has a "done" or a "refused" that is no type.</summary>
    private bool HasPlainOutcome =>
        command.Done is not null || command.Refused is { Count: > 0 } || (command.Refused is not null && !HasTypedRefusal);

    private bool HasTypedRefusal => command.Answers.Any(answer => answer.IsRefusal);

    public void Write()
    {
        code.Summary($"What a device says to {command.Name}. At most one of its messages is there.");
        code.Block($"public readonly partial record struct {name}", WriteMembers);
    }

    private void WriteMembers()
    {
        code.StartGenerated("Makes a result. Outside the client, one converts from each of its messages.");
        code.Block($"internal {name}(Trame::IMessage? message, bool isRefused)", () =>
            code.Lines("Message = message;", "IsRefused = isRefused;")
        );
        code.StartGenerated("The message, to switch on. Null when the device only said \"done\" or \"refused\".");
        code.Line("public Trame::IMessage? Message { get; }");
        code.StartGenerated("Whether the device refused the command.");
        code.Line("public bool IsRefused { get; }");
        foreach (AnswerModel answer in command.Answers)
        {
            WriteAlternative(answer);
        }

        if (HasPlainOutcome)
        {
            code.StartGenerated("A result without a message.");
            code.Line(
                Fragment.Spaced(
                    $"public static implicit operator {name}(Commands::Answer outcome) =>",
                    "new(null, outcome == Commands::Answer.Refused);"
                )
            );
        }

        code.StartGenerated("The message, or else the outcome.");
        code.Line("public override string ToString() => Message?.ToString() ?? (IsRefused ? \"Refused\" : \"Done\");");
    }

    private void WriteAlternative(AnswerModel answer)
    {
        string type = names.Of(answer.Type);
        code.StartGenerated($"The {answer.Type.Name}, if that is what came.");
        string property = PublicNames.Alternative(name, answer.Type.Name);
        code.Line(Fragment.Spaced($"public {type}? {property} =>", $"Message is {type} value ? value : null;"));
        code.StartGenerated(answer.IsRefusal ? "A refusal with this message." : "An answer with this message.");
        code.Line(
            Fragment.Spaced($"public static implicit operator {name}({type} message) =>", $"new(message, {CSharp.Bool(answer.IsRefusal)});")
        );
    }
}
