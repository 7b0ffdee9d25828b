using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>What the client, the device and the rights check say alike of one command.</summary>
internal sealed class CommandMethod(CommandModel command, ProtocolModel model, ShortNames names)
{
    public string Name { get; } = PublicNames.Command(command.Name);

    public string Descriptor => names.Of(DescriptorName.OfCommand(names.Own, command.Name));

    public string RequestType => names.Of(command.Request.Ref);

    /// <summary>The message that answers it, if one does.</summary>
    public string? AnswerType => command.Answer is null ? null : names.Of(command.Answer);

    /// <summary>The type that is generated for a command with a choice of answers. Otherwise null.</summary>
    public string? ChoiceName => command.HasChoiceOfAnswers ? PublicNames.Result(command.Name, OwnTypeNames) : null;

    /// <summary>Whether it can be answered with "done" or "refused".</summary>
    public bool HasOutcomes => command.Done is not null || command.Refused is not null;

    /// <summary>What carrying it out gives, or null for nothing.</summary>
    public string? ResultType
    {
        get
        {
            if (ChoiceName is { } choice)
            {
                return names.OfOwn(choice);
            }

            if (!HasOutcomes)
            {
                return AnswerType;
            }

            return AnswerType is null ? "Commands::Answer" : $"Commands::Answer<{AnswerType}>";
        }
    }

    /// <summary>Whether its method has a body that refuses, for a device that leaves it out.</summary>
    public bool RefusesByDefault => command is { IsExtension: true, Refused: { } spellings } && (spellings.Count > 0 || ChoiceName is null);

    public string Summary
    {
        get
        {
            string summary = Docs.Citing(Docs.Or(command.Doc, $"The {command.Name} command."), command.Clause);
            string lacking = string.Join(" or ", command.Unless.Select(value => value.Member));
            return command.Unless.Count == 0 ? summary : $"{summary} Not on {lacking}.";
        }
    }

    private IEnumerable<string> OwnTypeNames =>
        [.. model.Codecs.Types.Select(type => type.Ref.Name), .. model.Codecs.Enums.Select(type => type.Ref.Name)];

    /// <summary>A condition that holds when the bytes in <c>request</c> are this command's, and decodes them into a new local.</summary>
    public Fragment IsRequest(string local) => Fragment.Call("Commands::Calls.Is", "request", $"out {RequestType} {local}");
}
