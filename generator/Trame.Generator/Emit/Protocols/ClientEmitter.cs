using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the typed client, which has a method for each command.</summary>
internal sealed class ClientEmitter(CodeWriter code, ProtocolModel model, ShortNames names)
{
    private const string Token = "cancellationToken";
    private const string TokenParameter = $"Threading::CancellationToken {Token} = default";

    public void Write()
    {
        code.Summary($"Sends the commands of {model.DisplayName} to one device.");
        code.ParameterDoc("channel", "Carries them by the protocol's procedure.");
        code.Block(Fragment.Call($"public sealed partial class {names.Own.Client}", "Commands::ICommandChannel channel"), WriteMembers);
    }

    private static string RuntimeCall(CommandMethod method)
    {
        if (method.AnswerType is null)
        {
            return "RunAsync";
        }

        return method.HasOutcomes ? $"AskAsync<{method.AnswerType}>" : $"ReadAsync<{method.AnswerType}>";
    }

    private static Fragment CallOf(CommandMethod method, Request request)
    {
        if (method.ChoiceName is null)
        {
            return Fragment.Call("Commands::Calls." + RuntimeCall(method), "Channel", method.Descriptor, request.Value, Token);
        }

        string result = $"static (message, isRefused) => new {method.ResultType}(message, isRefused)";
        return Fragment.Call("Commands::Calls.ChooseAsync", "Channel", method.Descriptor, request.Value, result, Token);
    }

    private void WriteMembers()
    {
        code.StartGenerated("Carries the commands, and any request that has no method here.");
        code.Line("public Commands::ICommandChannel Channel { get; } = channel;");
        if (!model.HasCustomProcedure)
        {
            WriteConnect();
            WriteEvents();
        }

        foreach (CommandModel command in model.Commands)
        {
            WriteMethod(command);
        }
    }

    private void WriteConnect()
    {
        var settings = new SettingParameters(model, names, "link", "options");
        code.Summary("Makes a client for the device at the end of a link. It sends nothing yet.");
        code.ParameterDoc("link", "The link. The caller keeps it, and closes it.");
        code.ParameterDoc("options", "How to wait.");
        settings.WriteDocs(code);
        code.MarkGenerated();
        string[] parameters = ["Trame::Links.ILink link", "Commands::ChannelOptions? options = null", .. settings.Declarations];
        Fragment signature = Fragment.Call($"public static {names.OfOwn(names.Own.Client)} Connect", parameters);
        Fragment channel = Fragment.Call("new Commands::FrameChannel", "link", settings.Settings, "options");
        code.Line(Fragment.Spaced(signature + " =>", Fragment.Call("new", channel) + ";"));
    }

    /// <summary>Every command's method ends in Async, so these names are free.</summary>
    private void WriteEvents()
    {
        const string Bound = "Those that no reader has taken wait, up to ChannelOptions.MaxEvents of each type.";
        code.StartGenerated($"What the device sends unasked, until the link is closed. {Bound}");
        code.Line(
            Fragment.Spaced(
                $"public Collections::IAsyncEnumerable<Trame::IMessage> Events({TokenParameter}) =>",
                $"Events<Trame::IMessage>({Token});"
            )
        );
        code.StartGenerated("The same, of one type.");
        code.Line($"public Collections::IAsyncEnumerable<T> Events<T>({TokenParameter})");
        code.Indented(() => code.Line($"where T : Trame::IMessage => Commands::EventStreams.ReadAsync<T>(Channel, {Token});"));
    }

    private void WriteMethod(CommandModel command)
    {
        var method = new CommandMethod(command, model, names);
        Request request = command.IsInline ? FromFields(command.Request) : new Request([$"{method.RequestType} request"], "request");
        string result = method.ResultType is null ? "Tasks::Task" : $"Tasks::Task<{method.ResultType}>";
        Fragment call = CallOf(method, request);
        string summary = method.Summary;
        if (command.Streams is { } streamed)
        {
            CommandModel stop = model.Commands.First(each => each.Name == command.Until);
            Fragment stopping = Fragment.Call("", new CommandMethod(stop, model, names).Descriptor, FromFields(stop.Request).Value);
            result = $"Collections::IAsyncEnumerable<{names.Of(streamed)}>";
            call = Fragment.Call(
                $"Commands::EventStreams.RunAsync<{names.Of(streamed)}>",
                "Channel",
                Fragment.Call("", method.Descriptor, request.Value),
                stopping,
                Token
            );
            summary += $" Leaving the stream sends {stop.Name}.";
        }

        Fragment signature = Fragment.Call($"public {result} {method.Name}Async", request.Parameters.Append(TokenParameter));
        code.StartGenerated(summary);
        code.Line(Fragment.Spaced(signature + " =>", call + ";"));
    }

    /// <summary>A request that is laid out in its command is given field by field. The channel fills in its sequence number.</summary>
    private Request FromFields(TypeModel type)
    {
        MessageNames message = names.Names.Of(type.Ref);
        var locals = new Identifiers(Token);
        Dictionary<Field, string> arguments = type.Fields.ToDictionary(field => field, ArgumentFor);
        IEnumerable<string> declared = FieldParameters.Of(type, names.Names, names.Of, field => arguments[field]);
        IEnumerable<string> parameters = declared
            .Zip(type.Fields, (parameter, field) => field.IsSequence ? null : parameter)
            .OfType<string>();
        Fragment value = Fragment.Call("new " + names.Of(type.Ref), type.Fields.Select(field => arguments[field]));
        return new Request([.. parameters], value);

        string ArgumentFor(Field field) =>
            field is { IsSequence: true, Codec: NumberCodec sequence }
                ? CSharp.Number(sequence.Min)
                : locals.Local(message.Property(field));
    }

    /// <summary>How a method takes its request, and the expression that gives it.</summary>
    private sealed record Request(string[] Parameters, Fragment Value);
}
