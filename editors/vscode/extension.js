// Starts `hornet lsp` when a model is opened.
const { workspace } = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = () => {
  const command = workspace.getConfiguration('hornet').get('path');
  client = new LanguageClient(
    'hornet',
    'Hornet',
    { command, args: ['lsp'] },
    { documentSelector: [{ language: 'hornet' }] },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();
