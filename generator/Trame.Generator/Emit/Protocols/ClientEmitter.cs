using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the typed client, which has a method for each command.</summary>
internal sealed class ClientEmitter(CodeWriter code, ProtocolModel model, ShortNames names)
{
    private const string Token = "cancellationToken";

    public void Write()
    {
        code.Summary($"Sends the commands of {model.DisplayName} to one device.");
        code.ParameterDoc("channel", "Carries them by the protocol's procedure.");
        code.Block(Fragment.Call($"public sealed partial class {names.Own.Client}", "Commands::ICommandChannel channel"), () =>
        {
            code.StartGenerated("Carries the commands, and any request that has no method here.");
            code.Line("public Commands::ICommandChannel Channel { get; } = channel;");
            foreach (CommandModel command in model.Commands)
            {
                WriteMethod(command);
            }
        });
    }

    private static string RuntimeCall(CommandMethod method)
    {
        if (method.AnswerType is null)
        {
            return "RunAsync";
        }

        return method.HasOutcomes ? $"AskAsync<{method.AnswerType}>" : $"ReadAsync<{method.AnswerType}>";
    }

    private void WriteMethod(CommandModel command)
    {
        var method = new CommandMethod(command, names);
        Request request = command.IsInline ? FromFields(command.Request) : new Request([$"{method.RequestType} request"], "request");
        string task = method.ResultType is null ? "Tasks::Task" : $"Tasks::Task<{method.ResultType}>";
        IEnumerable<string> parameters = request.Parameters.Append($"Threading::CancellationToken {Token} = default");
        Fragment signature = Fragment.Call($"public {task} {method.Name}Async", parameters);
        Fragment call = Fragment.Call("Commands::Calls." + RuntimeCall(method), "Channel", method.Descriptor, request.Value, Token);

        code.StartGenerated(method.Summary);
        code.Line(Fragment.Spaced(signature + " =>", call + ";"));
    }

    /// <summary>A request that is laid out in its command is given field by field.</summary>
    private Request FromFields(TypeModel type)
    {
        MessageNames message = names.Names.Of(type.Ref);
        var locals = new Identifiers(Token);
        Dictionary<Field, string> arguments = type.Fields.ToDictionary(field => field, field => locals.Local(message.Property(field)));
        IEnumerable<string> parameters = FieldParameters.Of(type, names.Names, names.Of, field => arguments[field]);
        Fragment value = Fragment.Call("new " + names.Of(type.Ref), type.Fields.Select(field => arguments[field]));
        return new Request([.. parameters], value);
    }

    /// <summary>How a method takes its request, and the expression that gives it.</summary>
    private sealed record Request(string[] Parameters, Fragment Value);
}
