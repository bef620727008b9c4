import ts from 'typescript';

/**
 * What a user of the package can see, spelled out from its exports. Types are given by their
 * structure, in sorted order, so that moving or renaming an inner one changes nothing.
 */
export function publicTypes(program: ts.Program, entry: string): string {
	const checker = program.getTypeChecker();
	const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
	const exports = checker.getExportsOfModule(module).map((it) => {
		const symbol = it.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(it) : it;
		const isValue = symbol.flags & ts.SymbolFlags.Value;
		const type = isValue
			? checker.getTypeOfSymbol(symbol)
			: checker.getDeclaredTypeOfSymbol(symbol);
		const parameters = isValue ? [] : (symbol.declarations[0].typeParameters ?? []);
		return { name: it.name, symbol, type, isValue, parameters };
	});
	const exported = new Map(exports.map(({ symbol, name }) => [symbol, name]));
	const isBuiltIn = (symbol) =>
		symbol?.declarations?.some((it) => program.isSourceFileDefaultLibrary(it.getSourceFile()));
	const isOptional = (symbol) => symbol.flags & ts.SymbolFlags.Optional;

	function spell(type, depth, isTop = false) {
		const list = (types) => types.map((it) => spell(it, depth)).join(', ');
		const generic = (name, types = []) => (types.length > 0 ? `${name}<${list(types)}>` : name);
		const isReference = type.objectFlags & ts.ObjectFlags.Reference;
		const given = isReference
			? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
			: [];
		if (!isTop && exported.has(type.aliasSymbol))
			return generic(exported.get(type.aliasSymbol), type.aliasTypeArguments);
		if (!isTop && exported.has(type.symbol)) return generic(exported.get(type.symbol), given);
		if (type.isUnion()) return union(type.types, depth);
		if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
			return checker.typeToString(type);
		if (checker.isTupleType(type))
			return `${type.target.readonly ? 'readonly ' : ''}[${list(given)}]`;
		if (isBuiltIn(type.symbol) && type.symbol.name !== '__type')
			return generic(type.symbol.name, given);
		const calls = type.getCallSignatures().map((it) => `(${signature(it, depth)})`);
		return calls.length > 0 ? calls.join(' & ') : fields(type, depth);
	}

	function union(types, depth) {
		const words = types.map((it) => spell(it, depth));
		const isBoolean = words.includes('true') && words.includes('false');
		const parts = words.map((it) => (isBoolean && /^(true|false)$/.test(it) ? 'boolean' : it));
		return [...new Set(parts)].sort().join(' | ');
	}

	function signature(call, depth) {
		const generics = call.typeParameters?.map((it) => it.symbol.name).join(', ');
		const parameters = call.parameters.map((it) => spell(checker.getTypeOfSymbol(it), depth));
		const result = spell(call.getReturnType(), depth);
		return `${generics ? `<${generics}>` : ''}(${parameters.join(', ')}) => ${result}`;
	}

	function fields(type, depth) {
		const lines = type.getProperties().map((it) => {
			const name = it.name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]');
			const own = checker.getTypeOfSymbol(it);
			if (!isOptional(it) || !own.isUnion()) return `${name}: ${spell(own, depth + 1)}`;
			const defined = own.types.filter((part) => !(part.flags & ts.TypeFlags.Undefined));
			return `${name}?: ${union(defined, depth + 1)}`;
		});
		const indent = '\t'.repeat(depth);
		return ['{', ...lines.sort().map((it) => `${indent}\t${it}`), `${indent}}`].join('\n');
	}

	const entries = exports.map(({ name, type, isValue, parameters }) => {
		const generics =
			parameters.length > 0 ? `<${parameters.map((it) => it.getText()).join(', ')}>` : '';
		return `${isValue ? `const ${name}:` : `type ${name}${generics} =`} ${spell(type, 0, true)}\n`;
	});
	return entries.sort().join('\n');
}
