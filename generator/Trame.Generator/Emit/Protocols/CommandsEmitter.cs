using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the typed client, the interface that a device implements, and the dispatcher between bytes and that interface.</summary>
internal sealed class CommandsEmitter(CodeWriter code, ProtocolModel model)
{
    private const string Calls = $"{Known.Commands}.Calls";
    private const string Answer = $"{Known.Commands}.Answer";

    private readonly string _device = $"global::{model.Codecs.Namespace}.I{model.Prefix}Device";
    private readonly string _title = model.Title ?? model.Package;

    public void Write()
    {
        code.Summary($"Sends the commands of {_title} to one device.");
        code.Line("/// <param name=\"channel\">Carries them by the protocol's procedure.</param>");
        code.Block($"public sealed partial class {model.Prefix}Client({Known.Commands}.ICommandChannel channel)", () =>
        {
            code.Summary("Carries the commands, and any request that has no method here.");
            code.Line($"public {Known.Commands}.ICommandChannel Channel {{ get; }} = channel;");
            model.Commands.ToList().ForEach(WriteCall);
        });

        code.Summary($"What a device does for each command of {_title}.");
        code.Block($"public partial interface I{model.Prefix}Device", () =>
        {
            foreach (CommandModel command in model.Commands)
            {
                code.Summary(Summary(command));
                code.Line($"{ResultOf(command) ?? "void"} {command.Identifier}({command.Request.Ref.FullName} request);");
            }
        });

        code.Summary($"Hands the requests of {_title} to a device.");
        code.Block($"public static partial class {model.Prefix}Dispatcher", () =>
        {
            code.Summary(
                "Decodes a request, has the device carry it out, and encodes what it says. Gives null when the request is no command."
            );
            code.Block($"public static {Known.Commands}.Reply? Dispatch({_device} device, {Known.Bytes} request)", WriteDispatch);
        });
    }

    private static string Summary(CommandModel command) =>
        MessageEmitter.Cite(command.Doc, $"The {command.Name} command.", command.Clause)
        + (command.Unless.Count == 0 ? "" : $" Not on {string.Join(" or ", command.Unless.Select(lack => lack.Member))}.");

    private static string? ResultOf(CommandModel command) =>
        (command.Answer, HasOutcomes: command.Done is not null || command.Refused is not null) switch
        {
            (null, false) => null,
            (null, true) => Answer,
            ({ } answer, false) => answer.FullName,
            ({ } answer, true) => $"{Answer}<{answer.FullName}>",
        };

    private string Descriptor(CommandModel command) => $"{model.Own("Descriptors")}.{command.Identifier}Command";

    private void WriteCall(CommandModel command)
    {
        var locals = new Identifiers("cancellationToken");
        Dictionary<Field, string> names = command.Request.Fields.ToDictionary(field => field, field => locals.Local(field.Property));
        string type = command.Request.Ref.FullName;
        IEnumerable<string> parameters = command.IsInline
            ? MessageEmitter.Parameters(command.Request, field => names[field])
            : [$"{type} request"];
        string request = command.IsInline
            ? $"new {type}({string.Join(", ", command.Request.Fields.Select(field => names[field]))})"
            : "request";
        string call = command.Answer is not { } answer
            ? "RunAsync"
            : $"{(ResultOf(command) == answer.FullName ? "ReadAsync" : "AskAsync")}<{answer.FullName}>";
        string task = $"global::System.Threading.Tasks.Task{(ResultOf(command) is { } result ? $"<{result}>" : "")}";
        code.Summary(Summary(command));
        code.Line(
            $"public {task} {command.Identifier}Async({string.Join(", ", parameters.Append("global::System.Threading.CancellationToken cancellationToken = default"))}) =>"
        );
        code.Line($"    {Calls}.{call}(Channel, {Descriptor(command)}, {request}, cancellationToken);");
    }

    private void WriteDispatch()
    {
        var locals = new Identifiers("device", "request");
        foreach (CommandModel command in model.Commands)
        {
            string request = locals.Local(command.Identifier);
            string call = $"device.{command.Identifier}({request})";
            string[] body =
                command.Answer is { } answer ? [$"return {Calls}.ToReply<{answer.FullName}>({Descriptor(command)}, {call});"]
                : ResultOf(command) is null ? [$"{call};", $"return {Known.Commands}.Reply.None;"]
                : [$"return {Calls}.ToReply({Descriptor(command)}, {call});"];
            code.If($"{Calls}.Is(request, out {command.Request.Ref.FullName} {request})", body);
            code.Gap();
        }

        code.Line("return null;");
    }
}
