using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the roles, the rights, and the check that holds a request against them.</summary>
internal sealed class RightsEmitter(CodeWriter code, ProtocolModel model, ShortNames names)
{
    private const string Decision = "Commands::AccessDecision";
    private const string Allowed = $"{Decision}.Allowed";
    private const string CheckMethod = $"public static {Decision} Check";

    private readonly string _role = names.OfOwn(names.Own.RoleEnum);
    private readonly string _right = names.OfOwn(names.Own.RightEnum);

    public static string OperationOf(Access access) => $"Commands::Operation.{access}";

    public void Write()
    {
        code.StartGenerated("Who asks.");
        code.Block($"public enum {names.Own.RoleEnum}", () => model.Roles.ToList().ForEach(role => WriteMember(role.Name, role.Doc)));

        code.StartGenerated("What access is asked to.");
        code.Block($"public enum {names.Own.RightEnum}", () => model.Rights.ToList().ForEach(right => WriteMember(right.Name, right.Doc)));

        code.Summary($"The access rights of {model.DisplayName}.");
        code.Block($"public static partial class {names.Own.RightsCheck}", WriteChecks);
    }

    private static Fragment Denied(string reason) => Fragment.Call($"{Decision}.Denied", CSharp.String(reason));

    private void WriteMember(string name, string doc)
    {
        code.Summary(Docs.Or(doc, name));
        code.Line(PublicNames.Member(name) + ",");
    }

    private void WriteChecks()
    {
        code.StartGenerated("Whether a role may read or write under a right, and if not, why.");
        code.Line(Fragment.Call(CheckMethod, $"{_role} role", $"{_right} right", "Commands::Operation operation") + " =>");
        code.Indented(() => code.Block("(right, operation) switch", WriteTable, close: "};"));

        code.StartGenerated("Whether a role may make a request: it needs the command's right, and that of each parameter which it gives.");
        code.Block(Fragment.Call(CheckMethod, $"{_role} role", "System::ReadOnlySpan<byte> request"), WriteRequests);
    }

    private void WriteTable()
    {
        foreach (RightModel right in model.Rights)
        {
            WriteCell(right, Access.Read, right.Readers);
            WriteCell(right, Access.Write, right.Writers);
            code.Gap();
        }

        code.Line("_ => " + Denied("There is no such right.") + ",");
    }

    private void WriteCell(RightModel right, Access access, Seq<RoleModel>? roles)
    {
        string pattern = $"({_right}.{PublicNames.Member(right.Name)}, {OperationOf(access)})";
        code.Line(Fragment.Spaced($"{pattern} =>", Decide(right, access, roles) + ","));
    }

    private Fragment Decide(RightModel right, Access access, Seq<RoleModel>? roles)
    {
        string verb = access == Access.Write ? "write" : "read";
        string cited = right.Clause is null ? "." : $" (clause {right.Clause}).";
        if (roles is not { } granted)
        {
            return Denied($"{right.Name} has nothing to {verb}{cited}");
        }

        if (granted.Count == 0)
        {
            return Denied($"Nobody may {verb} {right.Name}{cited}");
        }

        string who = Printable.OneOf(granted.Select(role => role.Name));
        return Fragment.Spaced(IsAmong(granted), $"? {Allowed}", ": " + Denied($"Only {who} may {verb} {right.Name}{cited}"));
    }

    private Fragment IsAmong(Seq<RoleModel> roles)
    {
        List<string> members = [.. roles.Select(role => $"{_role}.{PublicNames.Member(role.Name)}")];
        IEnumerable<string> others = members.Skip(1).Select(member => $"or {member}");
        return Fragment.Spaced([$"role is {members[0]}", .. others]);
    }

    private void WriteRequests()
    {
        var locals = new Identifiers("role", "request");
        foreach (CommandModel command in model.Commands)
        {
            var method = new CommandMethod(command, model, names);
            string request = locals.Local(method.Name);
            string decision = locals.Local(method.Name + "Decision");
            code.Block("if (" + method.IsRequest(request) + ")", () => WriteDecision(command, request, decision));
            code.Gap();
        }

        code.Line("return " + Denied("The request is no command.") + ";");
    }

    private void WriteDecision(CommandModel command, string request, string decision)
    {
        Fragment ofCommand = command.Right is null ? Allowed : Check(command.Right);
        code.Line(Fragment.Spaced($"var {decision} =", ofCommand + ";"));
        foreach (Field field in command.Request.Fields)
        {
            if (field.Right is { } use)
            {
                string value = request + "." + names.Names.Of(command.Request.Ref).Property(field);
                string isGiven = field.Presence == Presence.Repeated ? $"{value}.Count > 0" : $"{value} is not null";
                code.If(isGiven, Fragment.Spaced($"{decision} =", Fragment.Call($"{decision}.And", Check(use)) + ";"));
            }
        }

        code.Line($"return {decision};");
    }

    private Fragment Check(RightUse use) =>
        Fragment.Call("Check", "role", $"{_right}.{PublicNames.Member(use.Right)}", OperationOf(use.Access));
}
